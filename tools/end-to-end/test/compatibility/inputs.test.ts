import { readFileSync } from "node:fs";
import { join } from "node:path";
import { generate } from "autofluent";
import { afterAll, describe, expect, test } from "vitest";
import { chainsFor, projectWith, type RecordedInputs } from "./support/inputs.js";
import { lossesOf } from "./support/losses.js";
import { releases } from "./support/project.js";

describe.each(releases)("what release $commit could generate for", ({ folder }) => {
  const recorded: RecordedInputs = JSON.parse(readFileSync(join(folder, "inputs.json"), "utf8"));
  const project = projectWith(recorded);
  afterAll(() => project.remove());

  test.for(Object.entries(recorded.kinds))("%s keeps its chain types and steps", ([, { target, chains }]) => {
    expect(Object.keys(chains.types)).not.toEqual([]);
    expect(lossesOf(chains, chainsFor(generate, target, project)).map(({ text }) => text)).toEqual([]);
  });
});
