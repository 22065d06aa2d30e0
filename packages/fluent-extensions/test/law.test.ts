// A verb type-checks exactly when its statement does. Set RUNS and SEED to try more assignments, or others.
import { join } from "node:path";
import { compilers, typeCheck } from "@autofluent/testing/compilers";
import { createScratch } from "@autofluent/testing/scratch";
import fc from "fast-check";
import { afterAll, expect, test } from "vitest";
import { assignments, PRELUDE } from "./assignments.js";

const root = join(import.meta.dirname, "..");
const project = createScratch({}, { inside: root }).link("fluent-extensions", root);
afterAll(() => project.remove());

test.each(compilers)("TypeScript %s gives a random assignment and its verb the same verdict", async (compiler) => {
  // Each compiler gets assignments of its own, and the fastest gets the most.
  const seed = Number(process.env.SEED ?? 0) + compilers.indexOf(compiler);
  const numRuns = Number(process.env.RUNS ?? (compiler === "7" ? 1000 : 250));
  const lines = PRELUDE.split("\n");
  const cases = fc.sample(assignments, { seed, numRuns }).map((each) => {
    const line = lines.length + 1;
    // The statement comes last, since it narrows the property's type for the lines after it.
    lines.push(`void (${each.parameters} => {`, each.verb, each.statement, "});");
    return { ...each, verbLine: line + 1, statementLine: line + 2 };
  });
  project.write({ [`${compiler}.ts`]: lines.join("\n") });

  const errors = await typeCheck(compiler, [project.path(`${compiler}.ts`)], { lib: ["es2022"] });
  const errorAt = (at: number) => errors.find(({ line }) => line === at)?.message;
  const compared = new Set(cases.flatMap(({ verbLine, statementLine }) => [verbLine, statementLine]));
  expect(errors.filter(({ line = 0 }) => !compared.has(line))).toEqual([]);

  const disagreements = cases.flatMap(({ parameters, verb, isLenient, verbLine, statementLine }) => {
    const [ofVerb, ofStatement] = [errorAt(verbLine), errorAt(statementLine)];
    if (ofVerb && !ofStatement) return `${parameters} refuses ${verb} ${ofVerb}`;
    return ofStatement && !ofVerb && !isLenient ? `${parameters} accepts ${verb} ${ofStatement}` : [];
  });
  expect(disagreements).toEqual([]);

  const accepted = cases.filter(({ statementLine }) => !errorAt(statementLine)).length;
  expect(Math.min(accepted, numRuns - accepted), "both verdicts are common").toBeGreaterThan(numRuns / 8);
});
