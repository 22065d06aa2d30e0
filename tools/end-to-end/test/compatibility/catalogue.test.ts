import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { isDeepStrictEqual } from "node:util";
import { workspaceRoot } from "@autofluent/testing/scratch";
import { describe, expect, test } from "vitest";
import { type GeneratedPackage, readPackage } from "./support/catalogue.js";
import { readReport, stepsOf } from "./support/chains.js";
import { isUpstreams, lossesOf } from "./support/losses.js";
import { releases } from "./support/project.js";

describe.each(releases)("of release $commit", ({ folder }) => {
  const names = readdirSync(join(folder, "packages")).map((file) => file.replace(/\.json$/, ""));

  test.each(names)("%s keeps every entry, chain type, step and extension method", async (name) => {
    const before: GeneratedPackage = JSON.parse(readFileSync(join(folder, "packages", `${name}.json`), "utf8"));
    const after = readPackage(workspaceRoot, name);
    const output = join(workspaceRoot, "packages", name, "generated");
    // As long as the library's version is the same, no loss can be the library's doing.
    const report = isDeepStrictEqual(before.upstreams, after.upstreams) ? undefined : readReport(output);
    const losses = lossesOf(before, after).filter((loss) => !report || !isUpstreams(loss, after, report));
    expect(losses.slice(0, 50).map(({ text }) => text)).toEqual([]);
    expect(after.entries).toEqual(expect.arrayContaining([...before.entries]));

    const chain = (await import(pathToFileURL(join(output, "index.js")).href)).fluent({});
    const steps = new Set(Object.keys(after.types).flatMap((type) => [...stepsOf(after.types, type).keys()]));
    expect([...steps].filter((step) => typeof chain[step] !== "function")).toEqual([]);
  });
});
