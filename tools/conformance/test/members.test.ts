// The rules for misleading steps, spare results and the rarer event idioms, some of which no package exercises.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { compilers, typeCheck } from "@autofluent/testing/compilers";
import { packageFolder } from "@autofluent/testing/pack";
import { run } from "@autofluent/testing/run";
import { createScratch } from "@autofluent/testing/scratch";
import { afterAll, beforeAll, expect, test } from "vitest";
import { audit } from "../src/audit/audit.js";
import { checkCompleteness } from "../src/completeness.js";
import { documentedActions } from "../src/documented.js";
import { outputFile, readOutput } from "../src/output.js";
import { Context } from "../src/program/context.js";
import { compareRuns, type Fluent, trialsOf } from "../src/run/equivalence.js";

const fixture = (name: string) => readFileSync(join(import.meta.dirname, "fixtures/members", name), "utf8");
const target = {
  input: "library",
  events: ["Atlas.click"],
  flatten: ["Light.shade.r"],
  deprecate: [{ member: "Light.shade", reason: "It is a copy." }],
};
const project = createScratch({
  "node_modules/library/package.json": { name: "library", type: "module", exports: "./index.js" },
  "node_modules/library/index.d.ts": fixture("library.d.ts"),
  "autofluent.config.ts": `export default ${JSON.stringify({ ...target, out: "generated" })};`,
  "use.ts": fixture("use.ts"),
}).link("fluent-extensions", packageFolder("fluent-extensions"));
const output = { folder: project.dir, target, compilerOptions: { lib: ["es2024"] } };

beforeAll(async () => {
  const command = [join(packageFolder("autofluent"), "bin/autofluent.js"), "generate", "--json"];
  const { outputs } = JSON.parse(await run(process.execPath, command, { cwd: project.dir }));
  expect(outputs[0].leftOut).toBeUndefined();
});
afterAll(() => project.remove());

test("the output is complete", () => {
  expect(checkCompleteness(output).faults).toEqual([]);
});

test.each(compilers)("its steps take what their statements do, on TypeScript %s", async (compiler) => {
  expect(await typeCheck(compiler, [project.path("use.ts")], { lib: ["es2024"] })).toEqual([]);
});

test.each(["index.js", "compact.js"])("each step of %s runs its statement, deprecated or not", async (file) => {
  const { fluent }: { fluent: Fluent } = await import(outputFile(output, file));
  const trials = trialsOf(documentedActions(readOutput(output, "index.d.ts")));
  expect(trials.map(({ step }) => step)).toEqual(expect.arrayContaining(["setColor", "whenMoved", "whenClick"]));
  expect(trials.flatMap((trial) => compareRuns(fluent, trial) ?? [])).toEqual([]);
});

test("the audit finds each mark that is missing, and one that is not due", () => {
  const file = outputFile(output, "index.d.ts");
  const damaged = readFileSync(file, "utf8")
    .replace(/ @deprecated .* \*\//g, " */")
    .replace("Vector.rotate} */", "Vector.rotate} @deprecated It is fine. */");
  const { faults } = audit(new Context(output, (name) => (name === file ? damaged : undefined)));
  expect(faults.map(({ kind, member }) => `${kind} ${member}`).sort()).toEqual(
    "doAdd doBack doConcat doGetId doRotate doUnion setColor setCookies setShade shadeR"
      .split(" ")
      .map((step) => `deprecation ${step}`),
  );
});
