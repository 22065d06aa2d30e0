import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { typeCheck } from "@autofluent/testing/compilers";
import { run, tryRun } from "@autofluent/testing/run";
import { createScratch, workspaceRoot } from "@autofluent/testing/scratch";
import { build, type BuildOptions } from "esbuild";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { installCommonJsProject, runtimeEntries } from "../src/commonjs-project.js";

const project = createScratch();
const env = { FORCE_COLOR: "0", NODE_PATH: undefined };
const node = (...args: string[]) => run(process.execPath, args, { cwd: project.dir, env });

/** Makes Node behave as it did before 20.19, and as Jest does. */
const NO_REQUIRE_ESM = "--no-experimental-require-module";

/** A package's `/extend` loads its library, and the core's `/extend-types` has only types. */
const isExtend = (entry: string) => /\.autofluent\/(.+\/)?extend$|\/extend-types$/.test(entry);
let entries: string[];

beforeAll(async () => {
  await installCommonJsProject(project);
  await node("node_modules/autofluent/bin/autofluent.js", "generate", "lamp.ts", "--out", "chains");
  entries = runtimeEntries(project);
});
afterAll(() => project.remove());

describe("Node", () => {
  test("every entry but /extend has the same exports in both formats, and is shared where Node can", async () => {
    const plain = entries.filter((entry) => !isExtend(entry));
    const load = async (...flags: string[]): Promise<Record<string, { names: string[]; file: string }>> =>
      JSON.parse(await node(...flags, "load-entries.cjs", ...plain));
    const [modules, commonjs] = [await load(), await load(NO_REQUIRE_ESM)];
    expect(Object.keys(modules)).toContain("fluent-extensions/builder");
    for (const [entry, { names, file }] of Object.entries(modules)) {
      expect([file, names.length > 0], entry).toEqual([expect.stringMatching(/\.js$/), true]);
      expect(commonjs[entry], entry).toEqual({ names, file: file.replace(/js$/, "cjs") });
    }
  });

  test("require extends the libraries that are ES modules only", async () => {
    const script = `
      for (const name of ["three", "ol", "babylonjs"]) require(name + ".autofluent/extend");
      const classes = [require("three").Mesh, require("ol").View, require("@babylonjs/core").Mesh];
      classes.map(({ prototype }) => typeof prototype.$tap).join()`;
    expect(await node("--print", script)).toBe("function,function,function\n");
  });

  test("require loads the generator and the plugin", async () => {
    const script =
      '[require("autofluent").generate, require("unplugin-autofluent/webpack").default].map((x) => typeof x)';
    expect(await node("--print", script)).toBe("[ 'function', 'function' ]\n");
  });

  test("chains, builders, lazy values and /extend work when both copies meet", async () => {
    expect(await node(NO_REQUIRE_ESM, "two-copies.mjs")).toBe("ok\n");
  });
});

describe("Jest", () => {
  /** Runs spec files, and gives the number of tests that passed. */
  async function jest(config: object, ...files: string[]): Promise<number> {
    const settings = JSON.stringify({ ...config, cacheDirectory: project.path(".cache"), watchman: false });
    const args = ["node_modules/jest/bin/jest.js", "--config", settings, "--runInBand", "--silent", "--json", ...files];
    const { status, stdout, stderr } = await tryRun(process.execPath, args, { cwd: project.dir, env });
    expect(status, stderr).toBe(0);
    return JSON.parse(stdout).numPassedTests;
  }

  /** A configuration from the documentation. */
  function documented(title: string): object {
    const page = readFileSync(join(workspaceRoot, "docs/commonjs.md"), "utf8");
    return JSON.parse(new RegExp(`\`\`\`json title=${title}\\n([^]*?)\`\`\``).exec(page)?.[1] ?? "");
  }

  const babel = 'module.exports = { presets: [["@babel/preset-env", { targets: { node: "current" } }]] };';
  const compilerOptions = { module: "commonjs", target: "es2022", esModuleInterop: true, skipLibCheck: true };
  beforeAll(() => {
    project.write({ "babel.config.js": babel, "tsconfig.json": { compilerOptions, files: [] } });
  });

  test("babel-jest loads every entry whose library it can load, and an own folder, with no configuration", async () => {
    const loaded = entries.filter((entry) => !isExtend(entry) || /^(exceljs|node|ws)\./.test(entry));
    project.write({
      "entries.spec.js": loaded.map((entry) => `test("${entry}", () => void require("${entry}"));`).join("\n"),
    });
    expect(await jest({}, "entries.spec.js", "browser.spec.js", "own-folder.spec.js")).toBe(loaded.length + 4);
  });

  test("babel-jest extends libraries that need transforming, set up as documented", async () => {
    expect(await jest(documented("library"), "transformed.spec.js")).toBe(2);
  });

  test("ts-jest runs builders, chains and /extend with its plain preset", async () => {
    expect(await jest({ preset: "ts-jest" }, "chains.spec.ts")).toBe(3);
  });

  test("ts-jest runs an own folder, set up as documented", async () => {
    project.write({ "tsconfig.json": { compilerOptions: { ...compilerOptions, allowJs: true }, files: [] } });
    expect(await jest(documented("own-folder"), "own-folder.spec.ts")).toBe(1);
  });
});

describe("TypeScript", () => {
  test.each([
    ["5.9", "commonjs"],
    ["5.9", "node16"],
    ["7", "commonjs"],
    ["7", "nodenext"],
  ] as const)(
    "%s with module %s checks chains, names their types, and emits code that runs",
    async (compiler, module) => {
      const out = `out-${compiler}-${module}`;
      const emit = { noEmit: false, declaration: true, rootDir: project.dir, outDir: project.path(out) };
      const files = ["typed.ts", "tools.ts", module === "node16" ? "mixed.mts" : "own-folder.ts"];
      const options = { ...emit, module, esModuleInterop: true, lib: ["es2023"], types: ["node"] };
      expect(
        await typeCheck(
          compiler,
          files.map((file) => project.path(file)),
          options,
        ),
      ).toEqual([]);
      expect(project.read(`${out}/typed.d.ts`)).not.toMatch(/node_modules|\bany\b/);
      expect(await node(NO_REQUIRE_ESM, `${out}/typed.js`)).toBe("5 1,2 1 /chat Ann\n");
    },
  );
});

describe("a bundler", () => {
  async function bundle(contents: string, options: BuildOptions = {}) {
    project.write({ "app.js": contents });
    const settings = { entryPoints: ["app.js"], absWorkingDir: project.dir, bundle: true, ...options };
    const { outputFiles, metafile } = await build({ ...settings, write: false, metafile: true });
    return { code: outputFiles[0]?.text ?? "", inputs: Object.keys(metafile.inputs) };
  }

  test("takes one copy for import and require", async () => {
    const { inputs } = await bundle('import { fluent } from "ws.autofluent"; fluent(require("ws.autofluent"));');
    expect(inputs.filter((file) => /ws\.autofluent\/index|\.cjs$/.test(file))).toEqual([
      expect.stringMatching(/\.js$/),
    ]);
  });

  test.each(["ws.autofluent", "fluent-extensions"])(
    "that picks the CommonJS copy of %s compiles its chains",
    async (name) => {
      const plugin = await import(pathToFileURL(project.path("node_modules/unplugin-autofluent/dist/esbuild.js")).href);
      const app = `import { fluent } from "${name}"; console.log(fluent({}).$set({ a: 1 }).$addTo([]).$value.a);`;
      expect((await bundle(app, { conditions: ["require"] })).inputs).toContainEqual(
        expect.stringMatching(/index\.cjs$/),
      );
      const { code, inputs } = await bundle(app, { conditions: ["require"], plugins: [plugin.default()] });
      expect(inputs.filter((file) => /index\.c?js$/.test(file) && !file.includes("definitions"))).toEqual([]);
      expect(await node("--eval", code)).toBe("1\n");
    },
  );
});
