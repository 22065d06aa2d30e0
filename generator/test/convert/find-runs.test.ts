import { readFileSync } from "node:fs";
import { compilerApi } from "@autofluent/testing/compilers";
import { expect, test } from "vitest";
import { findRuns } from "../../src/convert/index.js";
import { applyEdits } from "../../src/convert/model/edits.js";
import { createShapesProject, EXTEND, FLUENT } from "./project.js";

const text = `import { Item } from "shapes";
const a = new Item(); a.size = 2; a.show();
const b = new Item(); b.size = 2; b.texture = { width: 1 };
const width = b["texture"].width;
`;

test.each(["5.9", "6"] as const)("finds checked runs in a program of TypeScript %s", { timeout: 60_000 }, (version) => {
  const typescript = compilerApi(version);
  using project = createShapesProject({ "src/main.ts": text });
  const { options, fileNames } = typescript.parseJsonConfigFileContent(
    JSON.parse(project.read("tsconfig.json")),
    typescript.sys,
    project.dir,
  );
  const program = typescript.createProgram(fileNames, options);
  const how = { typescript, program, file: program.getSourceFile(fileNames[0]), cwd: project.dir };
  const secondAndThirdLine = (module: string, minSteps?: number) => {
    const { runs, imports } = findRuns({ ...how, with: [module], minSteps });
    expect(runs.map(({ start, end, steps }) => [text.slice(start, end), steps])).toEqual([
      ["const a = new Item(); a.size = 2; a.show()", 2],
    ]);
    return applyEdits(text, [...imports, ...runs.flatMap(({ edits }) => edits)])
      .split("\n")
      .slice(1, 3);
  };

  expect(secondAndThirdLine(EXTEND)).toEqual([
    'import "../chains/extend.js";',
    "const a = new Item().withSize(2).doShow();",
  ]);
  expect(secondAndThirdLine(FLUENT, 2)).toEqual([
    'import { fluent } from "../chains/index.js";',
    "const a = fluent(new Item()).size(2).doShow().$value;",
  ]);
  expect(readFileSync(fileNames[0], "utf8")).toBe(text);
  expect(() => findRuns({ ...how, with: ["shapes"] })).toThrow("shapes has no steps.json");
});
