import { expect, test } from "vitest";
import { atMost, duration, quantile, size } from "../../src/bench/figures.js";

test.each([
  [[10, 9, 200], 0.5, 10],
  [[4, 1, 2, 3], 0.5, 2.5],
  [[20, 10], 0.1, 11],
  [[7], 0.1, 7],
])("the quantile of %j at %d is %d", (samples, share, expected) => {
  expect(quantile(samples, share)).toBe(expected);
});

test("no samples give no figure", () => {
  expect(() => quantile([], 0.5)).toThrow("There are no samples");
});

test("figures get a fitting unit", () => {
  expect([6e-6, 0.0512, 250, 1500].map(duration)).toEqual(["6.00 ns", "51.2 µs", "250 ms", "1.50 s"]);
  expect([-10, 12_330, 2e9].map(size)).toEqual(["-10 B", "12.33 kB", "2,000 MB"]);
});

test.each([
  [1.05, true],
  [1.0501, false],
  [Number.NaN, false],
])("whether %d is at most 1.05: %s", (value, holds) => {
  expect(atMost("id", "Measure", value, 1.05)).toMatchObject({ target: "at most 1.05×", holds });
});
