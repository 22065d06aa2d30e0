// Chains that the program gets hold of. Their steps are compiled, and the chain comes from the compact entry.
import { describe, expect, test } from "vitest";
import { compileSource, IMPORT, load, project } from "./support/project.js";
import { traceOf } from "./support/trace.js";

test.each([
  ["f(() => fluent(o).title(1))", "f(() => (o.title = 1, compact(o)))"],
  ["const c = fluent(o).title(1).size(2)", "const c = (o.title = 1, o.size = 2, compact(o))"],
  ["fluent(o).title(1).$use(piece).size(2)", "(o.title = 1, _af0 = compact(o), _af0.$use(piece), o.size = 2)"],
  ["f(fluent(o).$use(piece).size(2))", "f((_af0 = compact(o), _af0.$use(piece), o.size = 2, _af0))"],
  ["fluent(o).title(1)[name](2)", "(o.title = 1, compact(o))[name](2)"],
  [
    "fluent(o).$use((c) => f(c.title(1)))",
    "fluent(o).$use((c) => { let _af0; return ( f((_af0 = c.$value, _af0.title = 1, c))); })",
  ],
])("%s is %s", async (statement, expected) => {
  const { code } = await compileSource(`${IMPORT}\nconst o = new Widget();\n${statement}`);
  expect(
    code
      .split("\n")
      .at(-1)
      ?.replace(/_af_compact\d/g, "compact"),
  ).toBe(expected);
  expect(code).toContain('from "./plain/compact.js"');
  expect(code).not.toContain("index.js");
});

test.each([
  "log([o].map(fluent)[0].title(1))",
  "const { start } = { start: fluent }, all = { fluent }; log(start(o).size(1)); log(all.fluent.name)",
  "log(fluent(...[o]).title(1)); log(fluent()); log(fluent(o, log(1)).size(2))",
  "log(fluent(null)); log(fluent(null)?.title(1)); log(fluent(o).$map(() => null))",
  'log(fluent(null)?.title(1)["si" + "ze"](2)); fluent(o)?.$map(() => null)[log("size")](2)',
  "(fluent(null)?.title(1)).size(2)",
  "log(fluent(function () { log(this) }).$tap(log).$value())",
  "const { title } = fluent(o).size(1); log(fluent(o).size(2).title.call(fluent(make(1)), title.length > 9))",
  "let a; const b = fluent(o).title(1).$use((c) => (a = c)).size(2); log(a === b); log(a === fluent(o))",
  "let a; const b = fluent(o).$use((c) => (a = c)).$map((p) => p.child).size(2); log(a === b); log(b)",
  "log(await fluent(o).title(1)); log(JSON.stringify(fluent({}).title(1))); log(`${fluent({})}`)",
  "fluent(o).$use(function f(c) { log(arguments[0]) }).$use((c) => { c = fluent(make(1)); c.title(1) }).size(2)",
  "fluent(o).size(1).$if(log(0), (c) => c.title(1), log).$each([1], (c, item) => c.title(item).$use(log))",
])("does what it did uncompiled: %s", async (body) => {
  const source = `${IMPORT}\nexport default async function ({ make, log }) {\nconst o = make(0);\n${body}\n}`;
  const { code, uncompiled } = await compileSource(source);
  expect(uncompiled).toEqual([]);
  expect(code).not.toContain("index.js");
  expect(await traceOf(code)).toEqual(await traceOf(source));
});

describe("fluent as a value", () => {
  project.write({ "shared.js": 'export { fluent } from "./plain/index.js"; export const other = 1;' });

  test.each([
    ['import * as all from "./plain/index.js";', "all.fluent"],
    ['import { fluent as f } from "./plain/compact.js";', "f"],
    ['import { other, fluent as f } from "./shared.js"; other.toFixed();', "f"],
  ])("is the compact one after %s", async (header, value) => {
    const { code, uncompiled } = await compileSource(`${header} export const start = ${value};`);
    expect(uncompiled).toEqual([]);
    expect(load<any>(code).start).toBe(load<any>('export * from "./plain/compact.js";').fluent);
  });

  test("is reported where it comes from a namespace with other members", async () => {
    const source = 'import * as all from "./shared.js"; export const start = all.fluent;';
    expect(await compileSource(source)).toMatchObject({
      code: source,
      uncompiled: [{ reason: "fluent is used as a value" }],
    });
  });
});

test("a name that is no step still throws, and what shares its import is reported too", async () => {
  const { code, uncompiled } = await compileSource(
    `${IMPORT}\nexport const run = () => fluent({}).titel(1);\n[].map(fluent);`,
  );
  expect(uncompiled).toMatchObject([
    { line: 2, reason: '"titel" is not a step of this package' },
    { line: 3, reason: "fluent is used as a value" },
  ]);
  expect(load<any>(code).run).toThrow("titel is not a function");
});

test("a compiled module's chains work in a module that is not compiled, and the other way round", async () => {
  const { code } = await compileSource(`${IMPORT}
    export const titled = (title) => fluent({}).title(title), listOf = (...chains) => fluent([]).$add(...chains);`);
  project.write({ "compiled.js": code });
  const { list } = load<any>(`${IMPORT} import { titled, listOf } from "./compiled.js";
    export const list = fluent([]).$add(titled(1).size(2), listOf(fluent({}).size(3))).$value;`);
  expect(list).toEqual([{ title: 1, size: 2 }, [{ size: 3 }]]);
});
