// What later releases added, with the outputs that they generated and with today's.
import { cpSync, existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { compilers, typeCheck } from "@autofluent/testing/compilers";
import { generate } from "autofluent";
import autofluent from "unplugin-autofluent/esbuild";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { lossesOf } from "./support/losses.js";
import { outputOf } from "./support/outputs.js";
import { additions, createProject, generateIn, releases, runProgram } from "./support/project.js";

describe.each(additions)("what %s added", (added) => {
  const today = createProject();
  const stored = releases.flatMap(({ commit, folder }) => {
    if (!existsSync(join(folder, "outputs", added))) return [];
    const project = createProject();
    cpSync(join(folder, "outputs"), project.dir, { recursive: true });
    return { label: `the output of ${commit}`, project };
  });
  const all = [...stored, { label: "today's output", project: today }];
  const [program, out] = [`${added}/program.ts`, `${added}/chains`];

  beforeAll(() => generateIn(today, added));
  afterAll(() => all.forEach(({ project }) => project.remove()));

  describe.each(all)("with $label", ({ project }) => {
    test.each(compilers)("the program type-checks on TypeScript %s", async (compiler) => {
      expect(await typeCheck(compiler, [project.path(program)], { skipLibCheck: false })).toEqual([]);
    });

    test("the program runs, with and without the plugin", async () => {
      const entry = expect.stringMatching(/chains\/props\/index\.js$/);
      expect(await runProgram(project, program)).toContainEqual(entry);
      expect(await runProgram(project, program, [autofluent({ compact: true, report: "error" })])).not.toContainEqual(
        entry,
      );
    });
  });

  test.each(stored)("no entry loses anything that $label had", async ({ project }) => {
    const entries = readdirSync(project.path(out)).filter((name) => !name.includes("."));
    for (const entry of [".", ...entries]) {
      expect(lossesOf(await outputOf(project.path(out, entry)), await outputOf(today.path(out, entry)))).toEqual([]);
    }
  });

  test.each(stored)("the rules.json in $label still gives the package's steps", async ({ project }) => {
    project.link("theatre.autofluent", project.path(added));
    const { files } = generate({ input: "theatre.autofluent", out: "again", extend: true }, { cwd: project.dir });
    expect(lossesOf(await outputOf(project.path(out)), await outputOf(files))).toEqual([]);
  });
});
