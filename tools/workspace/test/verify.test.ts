import { expect, test } from "vitest";
import { workspacePackages } from "../src/catalogue.js";
import { lanesOf } from "../src/verify/lanes.js";
import { findAddresses } from "../src/verify/lockfile.js";
import { tally } from "../src/verify/test-results.js";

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

test("every package with tests is in exactly one lane", () => {
  const names = workspacePackages().flatMap(({ manifest }) => (manifest.scripts?.test ? manifest.name : []));
  expect(lanesOf(names)).toHaveLength(3);
  expect(lanesOf(names).flat().sort()).toEqual(names.toSorted());
  expect(lanesOf(["ws.autofluent"])).toEqual([["ws.autofluent"]]);
});

test("a tarball address in the lockfile is found", () => {
  const lockfile =
    "a@1:\n  resolution: {integrity: x}\nb@1:\n  resolution: {integrity: x, tarball: https://example.com/b.tgz}";
  expect(findAddresses(lockfile)).toEqual(["pnpm-lock.yaml:4 holds a tarball address."]);
});
