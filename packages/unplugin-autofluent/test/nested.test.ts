import { gzipSync } from "node:zlib";
import { transformSync } from "esbuild";
import { expect, test } from "vitest";
import { compileSource, IMPORT, load } from "./support/project.js";

type Run = (object: object) => unknown;

const moduleOf = (steps: string, header = ""): string =>
  `${IMPORT}\n${header}\nexport default (o) => fluent(o).${steps}.$value;`;

/** The object afterwards, or the error. */
function outcomeOf(source: string, json: string): unknown {
  try {
    return load<{ default: Run }>(source).default(JSON.parse(json));
  } catch (error) {
    return error;
  }
}

const OBJECTS = [
  { a: { b: { c: {} } } },
  { a: { b: { c: {} } }, "a.b": { c: {} } },
  { a: { b: { c: {} }, "b.c": {} } },
  { a: { b: { c: {} } }, "a.b": null, "a.b.c": {} },
  { a: { b: null } },
  { a: "text" },
  {},
].map((object) => JSON.stringify(object));

test.each(["a.b", "a.b.c", "a.__proto__", "a.constructor.prototype"])(
  "%s leads where it does uncompiled",
  async (path) => {
    // The module takes the names of the globals that compiled code needs.
    const source = moduleOf(`$in("${path}", { x: 1 })`, "const Object = null, TypeError = null;");
    const { code } = await compileSource(source);
    expect(code).not.toContain("fluent(");
    for (const json of OBJECTS) expect(outcomeOf(code, json)).toEqual(outcomeOf(source, json));
  },
);

test.each([
  ['$in("a", { x: 1 })', "o.a.x = 1", 105],
  ['$in("a.b", { x: 1 })', "o.a.b.x = 1", 130],
  ['$in("a.b.c", { x: 1 })', "o.a.b.c.x = 1", 165],
  ["$in((o) => o.view(), { x: 1 })", "o.view().x = 1", 105],
])("%s imports nothing, and costs little more than %s", async (steps, statement, limit) => {
  const { code } = await compileSource(moduleOf(steps));
  const size = (text: string) => gzipSync(transformSync(text, { minify: true, format: "esm" }).code).length;
  expect(code).not.toContain("import");
  expect(size(code) - size(`export default (o) => (${statement}, o);`)).toBeLessThan(limit);
});

test("values that could be a function are not assigned blindly", async () => {
  const source = moduleOf('$in("a", change)', "let change = (chain) => chain.title(1);");
  expect(outcomeOf((await compileSource(source)).code, '{ "a": {} }')).toEqual({ a: { title: 1 } });
});
