// Programs that were written against a release, with the outputs that it generated and with today's.
import { cpSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { compilers, typeCheck } from "@autofluent/testing/compilers";
import { run } from "@autofluent/testing/run";
import { generate, loadConfig } from "autofluent";
import { build } from "esbuild";
import autofluent from "unplugin-autofluent/esbuild";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { readChains } from "./support/chains.js";
import { lossesOf } from "./support/losses.js";
import { createProject, fixtures, releases, targets } from "./support/project.js";

const programsIn = (folder: string) => readdirSync(join(fixtures, "programs")).map((file) => `${folder}/${file}`);
const programs = [...programsIn("speed"), ...programsIn("size"), "renamed/names.ts"];

/** Bundles a program and runs it. It throws if one of its own checks fails. */
async function runProgram(project, file: string, plugins: any[] = []) {
  const outfile = project.path("bundles", `${file}.js`);
  const options = { bundle: true, format: "esm", platform: "node", metafile: true, logLevel: "silent" } as const;
  // The core stays outside, so that Node finds its entries as it would for a stored output.
  const external = ["autofluent", "unplugin-autofluent", ...(plugins.length > 0 ? [] : ["fluent-extensions"])];
  const { metafile } = await build({
    ...options,
    absWorkingDir: project.dir,
    entryPoints: [file],
    outfile,
    external,
    plugins,
  });
  await run(process.execPath, [outfile], { cwd: project.dir });
  return Object.keys(Object.values(metafile.outputs)[0].inputs);
}

const today = createProject();
const stored = releases.map(({ commit, folder }) => {
  const project = createProject();
  cpSync(join(folder, "outputs"), project.dir, { recursive: true });
  return { label: `the outputs of ${commit}`, folder, project };
});
const all = [...stored, { label: "today's outputs", project: today }];

beforeAll(async () => {
  const { cwd, targets } = await loadConfig({ cwd: today.dir });
  for (const target of targets) {
    for (const [name, text] of generate(target, { cwd }).files) today.write({ [`${target.out}/${name}`]: text });
  }
});
afterAll(() => {
  for (const { project } of all) project.remove();
});

describe.each(all)("with $label", ({ project }) => {
  const check = (compiler, files: string[]) =>
    typeCheck(
      compiler,
      files.map((file) => project.path(file)),
      { skipLibCheck: false, paths: { "play-script": [project.path("script.ts")] } },
    );

  test.each(compilers)("the programs and the declarations type-check on TypeScript %s", async (compiler) => {
    expect(await check(compiler, [...programsIn("speed"), "renamed/names.ts", "core.ts"])).toEqual([]);
  });

  test("the other outputs type-check", async () => {
    expect(await check("7", programsIn("size"))).toEqual([]);
    expect(await check("7", ["renamed/chains/extend.d.ts"])).toEqual([]);
  });

  test.each(programs)("%s runs", async (file) => {
    expect(await runProgram(project, file)).toContainEqual(expect.stringMatching(/chains\/(index|extend)\.js$/));
  });

  test.each(programs.filter((file) => !/pieces|extension/.test(file)))(
    "%s is compiled away, and runs",
    async (file) => {
      const left: unknown[] = [];
      const inputs = await runProgram(project, file, [autofluent({ report: (chain) => left.push(chain) })]);
      expect(left).toEqual([]);
      expect(inputs.filter((input) => input.includes("/chains/"))).toEqual([]);
    },
  );

  test("chains that escape still run with the plugin", async () => {
    const inputs = await runProgram(project, "speed/pieces.ts", [autofluent()]);
    expect(inputs).toContainEqual(expect.stringContaining("/chains/"));
  });
});

describe.each(stored)("compared with $label", ({ folder, project }) => {
  test.each(targets)("the target %s loses no step, chain type or extension method", (name) => {
    expect(lossesOf(readChains(project.path(name, "chains")), readChains(today.path(name, "chains")))).toEqual([]);
  });

  test("the config file has every key of that release", async () => {
    const keysIn = (value: unknown): string[] =>
      Array.isArray(value)
        ? value.flatMap(keysIn)
        : Object.entries(typeof value === "object" ? value! : {}).flatMap(([key, inner]) => [
            key,
            ...keysIn(inner).map((nested) => `${key}.${nested}`),
          ]);
    const keys = readFileSync(join(folder, "exports.txt"), "utf8").match(/(?<=^autofluent: type Target\.)[\w.]+$/gm);
    expect(keys).toContain("setterRoute.marker");
    expect(keysIn((await loadConfig({ cwd: today.dir })).targets)).toEqual(expect.arrayContaining(keys!));
  });

  test("`docs` and `extend.exclude` mean the same", () => {
    for (const each of [project, today]) {
      expect(each.read("renamed/chains/index.d.ts")).toContain("The name on the poster.");
      expect(each.read("speed/chains/index.d.ts")).not.toContain("The name on the poster.");
      const { classes } = readChains(each.path("renamed/chains"));
      expect(classes.Actor.steps.split("|")).not.toContain("withName");
      expect(Object.keys(classes)).not.toContain("Bell");
    }
  });
});

test.each(["core.ts", "tools.ts"])("%s type-checks and runs", async (file) => {
  expect(await typeCheck("7", [today.path(file)])).toEqual([]);
  await runProgram(today, file);
});
