import fc from "fast-check";
import { expect, test } from "vitest";
import { ENDINGS, ESCAPING_ENDINGS, POSITIONS } from "./support/positions.js";
import { compileSource, IMPORT } from "./support/project.js";
import { randomPrograms } from "./support/random-program.js";
import { traceOf } from "./support/trace.js";

const seed = Number(process.env.SEED ?? 2017);
const numRuns = Number(process.env.RUNS ?? 250);

test("a random program compiles completely, and does what it did uncompiled", async () => {
  const property = fc.asyncProperty(randomPrograms({ escapes: false }), async (source) => {
    const { code, uncompiled } = await compileSource(source);
    expect(uncompiled).toEqual([]);
    expect(code).not.toMatch(/fluent\(|index\.js/);
    expect(await traceOf(code)).toEqual(await traceOf(source));
  });
  await fc.assert(property, { seed, numRuns });
});

test("so does one that mixes compiled chains with chains that are left alone", async () => {
  let mixed = 0;
  const property = fc.asyncProperty(randomPrograms({ escapes: true }), async (source) => {
    const { code, uncompiled } = await compileSource(source, "js", { compact: false });
    if (uncompiled.length > 0 && code !== source) mixed++;
    expect(await traceOf(code)).toEqual(await traceOf(source));
  });
  await fc.assert(property, { seed, numRuns });
  expect(mixed).toBeGreaterThan(numRuns / 10);
});

test("one whose chains escape needs only the compact entry, and does the same too", async () => {
  let handedOut = 0;
  const property = fc.asyncProperty(randomPrograms({ escapes: true }), async (source) => {
    const { code, uncompiled } = await compileSource(source);
    if (/_compact\d+\(/.test(code)) handedOut++;
    expect(uncompiled).toEqual([]);
    expect(code).not.toContain("index.js");
    expect(await traceOf(code)).toEqual(await traceOf(source));
  });
  await fc.assert(property, { seed, numRuns });
  expect(handedOut).toBeGreaterThan(numRuns / 4);
});

test("a random program does the same on the compact entry alone", async () => {
  const property = fc.asyncProperty(randomPrograms({ escapes: true }), async (source) => {
    expect(await traceOf(source.replace("index.js", "compact.js"))).toEqual(await traceOf(source));
  });
  await fc.assert(property, { seed, numRuns });
});

test.each(POSITIONS.map(({ text }) => text))("every ending does the same in %s", async (position) => {
  const chains = ["fluent(make(1)).title(log(2))", "fluent(make(3))?.size(4)", "fluent(log(null))?.size(5)"];
  const expressions = chains.flatMap((chain) => [...ENDINGS, ...ESCAPING_ENDINGS].map((ending) => chain + ending));
  // The `try` blocks are outside the functions, so that only a position of its own puts a chain in one.
  const source = `${IMPORT} // useState
    export default async function ({ make, log }) {
      const list = [], map = new Map(), n = 0;
      const attempt = (run) => { try { run() } catch (error) { log(error.name) } };
      ${expressions.map((chain) => `attempt(() => { ${position.replaceAll("@@", () => chain)} })`).join("\n")}
    }`;
  const { code, uncompiled } = await compileSource(source);
  expect(uncompiled).toEqual([]);
  const expected = await traceOf(source);
  expect(expected.length).toBeGreaterThan(expressions.length);
  expect(await traceOf(code)).toEqual(expected);
});
