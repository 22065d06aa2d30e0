// The kinds of declaration on which the survey found the generator, or the completeness check itself, to be wrong.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { compilers, typeCheck } from "@autofluent/testing/compilers";
import { packageFolder } from "@autofluent/testing/pack";
import { run } from "@autofluent/testing/run";
import { createScratch } from "@autofluent/testing/scratch";
import { afterAll, beforeAll, expect, test } from "vitest";
import { audit } from "../src/audit/audit.js";
import { checkCompleteness } from "../src/completeness.js";
import { outputFile } from "../src/output.js";
import { Context } from "../src/program/context.js";

const fixture = (name: string) => readFileSync(join(import.meta.dirname, "fixtures/oddities", name), "utf8");
const rows = Array.from({ length: 50 }, (_, index) => `row${index}: boolean;`).join("\n");
const project = createScratch({
  "node_modules/library/package.json": { name: "library", type: "module", exports: "./index.js" },
  "node_modules/library/index.d.ts": fixture("library.d.ts").replace("/* rows */", rows),
  "node_modules/library/node_modules/inner/package.json": { name: "inner", type: "module", exports: "./index.js" },
  "node_modules/library/node_modules/inner/index.d.ts": fixture("inner.d.ts"),
  "use.ts": fixture("use.ts"),
}).link("fluent-extensions", packageFolder("fluent-extensions"));
const output = { folder: project.dir, target: { input: "library" }, compilerOptions: { lib: ["es2024"] } };

beforeAll(async () => {
  const command = [join(packageFolder("autofluent"), "bin/autofluent.js"), "generate", "library", "--out=generated"];
  const { outputs } = JSON.parse(await run(process.execPath, [...command, "--json"], { cwd: project.dir }));
  expect(outputs[0].leftOut).toBeUndefined();
});
afterAll(() => project.remove());

test("the output is complete", () => {
  expect(checkCompleteness(output).faults).toEqual([]);
});

test.each(compilers)("its steps take what their statements do, on TypeScript %s", async (compiler) => {
  expect(await typeCheck(compiler, [project.path("use.ts")], { lib: ["es2024"] })).toEqual([]);
});

test.each([
  ["a copy that computes something else", "Opener doOpen", "UnwrappedCopy<Inner> : Box", "Inner[] : Box"],
  ["a value that no longer follows its key", "Painter doSetPaint", "PaintCopy[Key]", "PaintCopy[keyof PaintCopy]"],
  ["a payload of another key", "Popup doWatch", "{ open: number; close: string }", "{ open: string; close: string }"],
  ["a namespace's missing step", "desk doTidy", "doTidy(", "doSweep("],
  ["an `any` of our own in a copy", "Probe whenStopped", "at: number", "at: any"],
])("the audit still finds %s", (_, where, intact, damaged) => {
  const file = outputFile(output, "index.d.ts");
  const text = readFileSync(file, "utf8");
  expect(text).toContain(intact);
  const { faults } = audit(
    new Context(output, (name) => (name === file ? text.replaceAll(intact, damaged) : undefined)),
  );
  expect(faults.map(({ type, member }) => `${type.replace("library#", "")} ${member}`)).toContain(where);
});
