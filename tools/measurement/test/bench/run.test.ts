import { expect, test } from "vitest";
import { planRun } from "../../src/bench/plan.js";
import { assertSameWork } from "../../src/bench/same-work.js";
import { cacheHits } from "../../src/bench/sections/cache.js";
import { CLASSES } from "../../src/bench/workloads/scene-loop.js";
import { fiftySetUps, libraries } from "../../src/bench/workloads/libraries.js";

const SECTIONS = { chains: 1, types: 2 };

test.each([
  [[], Object.entries(SECTIONS), true],
  [["types"], [["types", 2]], true],
  [["--quick"], Object.entries(SECTIONS), false],
])("every run but a quick one writes the page: %j", (args, sections, writesPage) => {
  expect(planRun(args, SECTIONS)).toMatchObject({ sections, writesPage });
});

test.each(["typo", "--fast", "toString"])("%s is refused with the list of sections", (arg) => {
  expect(planRun([arg], SECTIONS)).toEqual({
    error: `"${arg}" is neither --quick nor a section. The sections are: chains, types.`,
  });
});

test("a contestant with another result, or none, stops the run", () => {
  expect(() => assertSameWork({ a: [1], b: [1] })).not.toThrow();
  expect(() => assertSameWork({ a: [1], b: [1], c: [2] })).toThrow(
    '"c" did not do the same work as "a"\na: [1]\nc: [2]',
  );
  expect(() => assertSameWork({ a: undefined, b: undefined })).toThrow("no result");
});

test("Turbo's summary is read through its colours, and an empty one is no success", () => {
  expect(cacheHits("\u001b[1mCached:    \u001b[1m22 cached\u001b[0m, 23 total")).toEqual({ cached: 22, total: 23 });
  expect(() => cacheHits("Cached:    0 cached, 0 total")).toThrow("no summary");
});

test("the workloads have the sizes that the page states", () => {
  expect(new Set(CLASSES).size).toBe(9);
  expect(libraries.map((library) => fiftySetUps(library, "chained").match(/fluent\(/g)?.length)).toEqual([50, 50, 50]);
});
