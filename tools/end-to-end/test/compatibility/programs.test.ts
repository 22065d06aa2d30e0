// Programs that were written against a release, with the outputs that it generated and with today's.
import { cpSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { compilers, typeCheck } from "@autofluent/testing/compilers";
import { loadConfig } from "autofluent";
import autofluent from "unplugin-autofluent/esbuild";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { lossesOf } from "./support/losses.js";
import { outputOf } from "./support/outputs.js";
import { additions, createProject, fixtures, generateIn, releases, runProgram, targets } from "./support/project.js";

const programsIn = (folder: string) => readdirSync(join(fixtures, "programs")).map((file) => `${folder}/${file}`);
const programs = [...programsIn("speed"), ...programsIn("size"), "renamed/names.ts"];

const today = createProject();
const stored = releases.map(({ commit, folder }) => {
  const project = createProject();
  cpSync(join(folder, "outputs"), project.dir, { recursive: true });
  return { label: `the outputs of ${commit}`, folder, project };
});
const all = [...stored, { label: "today's outputs", project: today }];

beforeAll(() => generateIn(today));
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
  test.each(targets)("the target %s loses no step, chain type or extension method", async (name) => {
    expect(lossesOf(await outputOf(project.path(name, "chains")), await outputOf(today.path(name, "chains")))).toEqual(
      [],
    );
  });

  test("the config files have every key of that release", async () => {
    const keysIn = (value: unknown): string[] =>
      Array.isArray(value)
        ? value.flatMap(keysIn)
        : Object.entries(typeof value === "object" ? value! : {}).flatMap(([key, inner]) => [
            key,
            ...keysIn(inner).map((nested) => `${key}.${nested}`),
          ]);
    const keys = readFileSync(join(folder, "exports.txt"), "utf8").match(/(?<=^autofluent: type Target\.)[\w.]+$/gm);
    expect(keys).toContain("setterRoute.marker");
    const configs = await Promise.all([".", ...additions].map((each) => loadConfig({ cwd: today.path(each) })));
    expect(keysIn(configs.flatMap((config) => config.targets))).toEqual(expect.arrayContaining(keys!));
  });

  test("`docs` and `extend.exclude` mean the same", () => {
    for (const each of [project, today]) {
      expect(each.read("renamed/chains/index.d.ts")).toContain("The name on the poster.");
      expect(each.read("speed/chains/index.d.ts")).not.toContain("The name on the poster.");
      const { classes } = JSON.parse(each.read("renamed/chains/report.json")).extensions;
      expect(classes.Actor.steps).not.toContain("withName");
      expect(Object.keys(classes)).not.toContain("Bell");
    }
  });
});

test.each(["core.ts", "tools.ts"])("%s type-checks and runs", async (file) => {
  expect(await typeCheck("7", [today.path(file)])).toEqual([]);
  await runProgram(today, file);
});
