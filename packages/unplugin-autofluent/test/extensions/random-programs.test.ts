import fc from "fast-check";
import { expect, test } from "vitest";
import { randomPrograms } from "./support/random-program.js";
import { bothTraces } from "./support/world.js";

const seed = Number(process.env.SEED ?? 2017);
const numRuns = Number(process.env.RUNS ?? 250);

test("a random program does the same compiled as with real prototypes", async () => {
  const reached = { overridden: 0, stranger: 0, TypeError: 0, "set title": 0 };
  const property = fc.asyncProperty(randomPrograms, async ({ source, output }) => {
    const { code, real, compiled } = await bothTraces(source, output);
    expect(code).not.toContain("extend.js");
    expect(real.at(-1)).not.toMatch(/^threw/);
    expect(compiled).toEqual(real);
    for (const key of Object.keys(reached) as (keyof typeof reached)[]) if (real.join().includes(key)) reached[key]++;
  });
  await fc.assert(property, { seed, numRuns });
  expect(Math.min(...Object.values(reached))).toBeGreaterThan(numRuns / 20);
});
