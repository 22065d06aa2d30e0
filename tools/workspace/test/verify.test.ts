import { expect, test } from "vitest";
import { allPackages } from "../src/packages.js";
import { findAddresses } from "../src/verify/lockfile.js";
import { chooseSuites } from "../src/verify/suites.js";
import { tally } from "../src/verify/test-results.js";
import { timeOf } from "../src/verify/turbo.js";

const file = (status: string, ...tests: string[]) => ({
  name: "a.test.ts",
  status,
  assertionResults: tests.map((each, index) => ({ fullName: `test ${index}`, status: each })),
});

test.each([
  ["passing files", [file("passed", "passed", "passed"), file("passed", "passed")], 3, []],
  ["a failed test", [file("failed", "passed", "failed")], 1, ["test 1 (failed)"]],
  ["a skipped test", [file("passed", "skipped")], 0, ["test 0 (skipped)"]],
  ["a file that does not load", [file("failed")], 0, ["a.test.ts failed"]],
  ["no tests", [], 0, ["no test ran"]],
])("the tally of %s", (_, testResults, passed, failures) => {
  expect(tally({ testResults })).toEqual({ passed, failures });
});

test("a failure comes with the first line of its message", () => {
  const failed = { fullName: "adds", status: "failed", failureMessages: ["Error: 3 is not 4\n    at add"] };
  const testResults = [
    { ...file("failed"), assertionResults: [failed] },
    { ...file("failed"), message: "No such module" },
  ];
  expect(tally({ testResults }).failures).toEqual([
    "adds (failed): Error: 3 is not 4",
    "a.test.ts failed: No such module",
  ]);
});

const suites = (named: string[], all: boolean) => chooseSuites(allPackages(), named, all).map(({ name }) => name);

test("npm test has every published package, and test:all every suite", () => {
  const names = (packages) => packages.map(({ name }) => name);
  expect(suites([], false)).toEqual(
    expect.arrayContaining(names(allPackages().filter((each) => !each.manifest.private))),
  );
  expect(suites([], false)).not.toContain("@autofluent/conformance");
  expect(suites([], true)).toEqual(names(allPackages()));
});

test("a suite that is named runs alone, even one of the long ones", () => {
  expect(suites(["@autofluent/release"], false)).toEqual(["@autofluent/release"]);
});

test("the summary tells a suite's time from a cache hit", () => {
  const task = (status) => ({
    taskId: "",
    expandedOutputs: [],
    cache: { status },
    execution: { startTime: 5, endTime: 61_900 },
  });
  expect([timeOf(task("MISS")), timeOf(task("HIT")), timeOf(undefined)]).toEqual(["62 s", "cached", "not run"]);
});

test("a tarball address in the lockfile is found", () => {
  const lockfile =
    "a@1:\n  resolution: {integrity: x}\nb@1:\n  resolution: {integrity: x, tarball: https://example.com/b.tgz}";
  expect(findAddresses(lockfile)).toEqual(["pnpm-lock.yaml:4 holds a tarball address."]);
});
