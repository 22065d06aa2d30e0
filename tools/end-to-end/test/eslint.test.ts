// The ESLint plugin from its tarball, with the set-up of its README, on the examples of its rules' pages. An example's
// line ends in `// reported` if it must be, and `fixed.ts` is what `--fix` makes of `reported.ts`.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { type Dependencies, install, pack, packageFolder } from "@autofluent/testing/pack";
import { run, tryRun } from "@autofluent/testing/run";
import { createScratch } from "@autofluent/testing/scratch";
import plugin from "eslint-plugin-autofluent";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { codeBlocks, setUps } from "../src/code-blocks.js";

const MARK = " // reported";

const readPage = (path: string) => readFileSync(join(packageFolder("eslint-plugin-autofluent"), path), "utf8");
const documented = setUps(readPage("README.md") + readPage("docs/prefer-chain.md"));
const examples = Object.keys(plugin.rules).flatMap((rule) =>
  codeBlocks(readPage(`docs/${rule}.md`)).map(({ file, code }) => ({ rule, file: `src/${rule}/${file}`, code })),
);

/** The README's config, with the two rules that `recommended` lacks. */
const CONFIG = `import autofluent from "eslint-plugin-autofluent";
import documented from "./documented.js";
export default [...documented, { ...autofluent.configs.compiled, files: ["src/**"] }, { files: ["src/**"], rules: ${documented["lint/rules.json"]} }];`;

const store = createScratch();
let tarballs: Dependencies;
beforeAll(async () => {
  tarballs = await pack(store, ["fluent-extensions", "autofluent", "dom.autofluent", "eslint-plugin-autofluent"]);
});
afterAll(() => store.remove());

test("each rule's page has an example that is reported, and one that is not", () => {
  for (const rule of Object.keys(plugin.rules)) {
    const kinds = examples.filter((example) => example.rule === rule).map(({ code }) => code.includes(MARK));
    expect(new Set(kinds).size).toBe(2);
  }
});

describe.each([
  { eslint: "^9.0.0", tsc: "5.9", compilers: { typescript: "~5.9.0" } },
  { eslint: "^10.0.0", tsc: "7", compilers: JSON.parse(documented["typescript-7/package.json"] ?? "").devDependencies },
])("ESLint $eslint in a TypeScript $tsc project", ({ eslint, tsc, compilers }) => {
  const project = createScratch({
    "documented.js": documented["lint/eslint.config.js"] ?? "",
    "eslint.config.js": CONFIG,
    "tsconfig.json": {
      compilerOptions: { strict: true, target: "es2022", module: "nodenext", skipLibCheck: true },
      include: ["src"],
    },
    ...Object.fromEntries(examples.map(({ file, code }) => [file, code.replaceAll(MARK, "")])),
  });
  const options = { cwd: project.dir, env: { NODE_PATH: undefined } };
  const lint = (...args: string[]) =>
    tryRun(process.execPath, ["node_modules/eslint/bin/eslint.js", "src", ...args], options);

  beforeAll(() => install(project, { ...tarballs, ...compilers, eslint, "typescript-eslint": "8.76.0" }));
  afterAll(() => project.remove());

  test("has that compiler as tsc", async () => {
    expect(await run(project.path("node_modules/.bin/tsc"), ["--version"], options)).toContain(`Version ${tsc}.`);
  });

  test("reports the marked lines, and no others", async () => {
    const { stdout, stderr } = await lint("--format", "json");
    expect(stderr).toBe("");
    const results: { filePath: string; messages: { line: number; ruleId: string }[] }[] = JSON.parse(stdout);
    for (const { rule, file, code } of examples) {
      const marked = code
        .split("\n")
        .flatMap((text, index) => (text.endsWith(MARK) ? { line: index + 1, ruleId: `autofluent/${rule}` } : []));
      expect(results.find(({ filePath }) => filePath === project.path(file))?.messages, file).toMatchObject(marked);
    }
  });

  test("fixes as the pages show", async () => {
    expect((await lint("--fix")).stderr).toBe("");
    const fixed = examples.filter(({ file }) => file.endsWith("/fixed.ts"));
    expect(fixed.map(({ file }) => project.read(file.replace("fixed", "reported")))).toEqual(
      fixed.map(({ code }) => code),
    );
    expect(fixed).toHaveLength(2);
  });

  test("can be required", async () => {
    const script = 'require("eslint-plugin-autofluent").configs.recommended.name';
    expect(await run(process.execPath, ["--input-type=commonjs", "--print", script], options)).toBe(
      "autofluent/recommended\n",
    );
  });
});
