import { run } from "@autofluent/testing/run";
import { createScratch } from "@autofluent/testing/scratch";
import { expect, test } from "vitest";
import { catalogue } from "../src/packages.js";
import { chooseMajor, nodeFor, nodeRangesOf } from "../src/supported-node.js";

test.each([
  [[], "20.19.0", undefined],
  [[">=18"], "20.19.0", undefined],
  [[">= 22.12.0"], "20.19.0", 22],
  [[">= 22.12.0"], "22.3.0", 22],
  [[">= 22.12.0"], "24.0.0", undefined],
  [[">=22", ">=23"], "20.19.0", 24],
  [["^20 || ^22"], "24.0.0", 20],
])("for the ranges %j, Node %s fetches %s", (ranges, current, major) => {
  expect(chooseMajor(ranges, current)).toBe(major);
});

test("ranges that no Node is in are named", () => {
  expect(() => chooseMajor(["^21"], "20.19.0")).toThrow("No Node with long-term support is in ^21.");
});

test("only a valid range of an installed library counts", () => {
  using project = createScratch({
    "node_modules/strict/package.json": { engines: { node: ">=22" } },
    "node_modules/vague/package.json": { engines: { node: "modern" } },
    "node_modules/silent/package.json": {},
  });
  const peerDependencies = { strict: "*", vague: "*", silent: "*", absent: "*" };
  expect(nodeRangesOf({ name: "a", version: "1.0.0", peerDependencies }, project.dir)).toEqual([">=22.0.0"]);
});

test("another Node is fetched, and runs", async () => {
  const other = process.versions.node.startsWith("22.") ? 24 : 22;
  expect(await run(await nodeFor([`^${other}`]), ["--version"])).toMatch(new RegExp(`^v${other}\\.`));
});

test("every generated package is tested through the script that chooses a Node", () => {
  const scripts = new Set(catalogue().map(({ manifest }) => manifest.scripts?.test));
  expect([...scripts]).toEqual(["jiti ../../tools/workspace/src/test-package.ts"]);
});
