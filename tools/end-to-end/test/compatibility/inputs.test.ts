import { join } from "node:path";
import { generate } from "autofluent";
import { afterAll, describe, expect, test } from "vitest";
import { outputFor, projectWith, type RecordedInputs } from "./support/inputs.js";
import { lossesOf, textOf } from "./support/losses.js";
import { readRecord } from "./support/outputs.js";
import { releases } from "./support/project.js";

describe.each(releases)("what release $commit could generate for", ({ folder }) => {
  const recorded = readRecord<RecordedInputs>(join(folder, "inputs.json.gz"));
  const project = projectWith(recorded);
  afterAll(() => project.remove());

  test.for(Object.entries(recorded.kinds))("%s keeps its chain types and steps", async ([, { target, output }]) => {
    expect(Object.keys(output.report.types)).not.toEqual([]);
    expect(lossesOf(output, await outputFor(generate, target, project)).map(textOf)).toEqual([]);
  });
});
