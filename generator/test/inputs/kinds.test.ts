import { typeCheck } from "@autofluent/testing/compilers";
import { afterAll, beforeAll, expect, test } from "vitest";
import { autofluent, configOf, contentsOf, createProject, reportOf } from "../cli/command.js";
import { kinds, links } from "./kinds.js";

const cases = Object.entries(kinds).map(([name, kind], index) => ({ name, index, out: `out${index}`, ...kind }));
const project = createProject(configOf(cases.map(({ target, out }) => ({ ...target, out }))));
let outputs: { warnings: string[] }[];

// One run serves every case, since loading the compiler costs more than any of them.
beforeAll(async () => {
  for (const { files } of cases) project.write(files);
  for (const [name, folder] of Object.entries(links)) project.link(name, project.path(folder));
  const result = JSON.parse((await autofluent(project, "generate", "--json")).stdout);
  expect(result.error).toBeUndefined();
  outputs = result.outputs;
});
afterAll(() => project.remove());

test.for(cases)("reads $name", ({ index, out, types, warnings = [] }) => {
  expect(Object.keys(reportOf(project, out).types).sort()).toEqual(types);
  expect(outputs[index]?.warnings).toEqual(warnings.map((warning) => expect.stringMatching(warning)));
  const text = Object.values(contentsOf(project, out)).join("\n");
  expect(text).not.toMatch(/node_modules|intruder/);
  expect(text).not.toContain(project.dir);
});

test("every output compiles, and takes the input's own objects", async () => {
  const files = cases
    .filter(({ isFaulty }) => !isFaulty)
    .map(({ out, use = "" }) => {
      project.write({ [`${out}/use.ts`]: `import { fluent } from "./index.js";\n${use}` });
      return project.path(out, "use.ts");
    });
  expect(await typeCheck("7", files, { skipLibCheck: false, allowJs: true, jsx: "preserve" })).toEqual([]);
});
