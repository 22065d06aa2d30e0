import { readdirSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { isDeepStrictEqual } from "node:util";
import { workspaceRoot } from "@autofluent/testing/scratch";
import { describe, expect, test } from "vitest";
import { type GeneratedPackage, readPackage } from "./support/catalogue.js";
import { isUpstreams, lossesOf, textOf } from "./support/losses.js";
import { readRecord } from "./support/outputs.js";
import { releases } from "./support/project.js";

describe.each(releases)("of release $commit", ({ folder }) => {
  const names = readdirSync(join(folder, "packages")).map((file) => file.replace(/\.json\.gz$/, ""));

  test.each(names)("%s keeps every entry, chain type, step and extension method", async (name) => {
    const before = readRecord<GeneratedPackage>(join(folder, "packages", `${name}.json.gz`));
    const after = await readPackage(workspaceRoot, name);
    expect(after.entries).toEqual(expect.arrayContaining([...before.entries]));
    // As long as the library's version is the same, no loss can be the library's doing.
    const hasMoved = !isDeepStrictEqual(before.upstreams, after.upstreams);

    for (const [entry, old] of Object.entries(before.outputs)) {
      const current = after.outputs[entry];
      const losses = lossesOf(old, current).filter((loss) => !hasMoved || !isUpstreams(loss, old, current));
      expect(losses.slice(0, 50).map(textOf), name + entry).toEqual([]);

      const code = join(workspaceRoot, "packages", name, "generated", entry, "index.js");
      const chain = (await import(pathToFileURL(code).href)).fluent({});
      const steps = Object.values(current.report.types).flatMap(({ members }) => Object.keys(members));
      expect(steps.filter((step) => typeof chain[step] !== "function")).toEqual([]);
    }
  });
});
