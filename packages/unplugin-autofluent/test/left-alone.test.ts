import { expect, test } from "vitest";
import { compileSource, IMPORT, project } from "./support/project.js";

// An output as it was generated before there were compact entries.
project.write({ "bare/index.js": project.read("plain/index.js"), "bare/steps.json": project.read("plain/steps.json") });

test.each([
  ["const chain = fluent(o).title(1)", "the chain is stored"],
  ["f(fluent(o).title(1))", "the chain is passed on"],
  ["f(<a b={fluent(o)} />)", "the chain is passed on"],
  ["list.map((o) => fluent(o).title(1))", "the chain is returned"],
  ["if (fluent(o)) f()", "the chain is used as a value"],
  ["fluent(o) ?? f()", "the chain is used as a value"],
  ["fluent(o)[name](1)", "a step has a computed name"],
  ["fluent(o).title(1).toString()", '"toString" is not a step of this package'],
  ["fluent(o).title.call(other, 1)", "title is used without being called"],
  ["fluent(...list).title(1)", "fluent is not called with one plain argument"],
  ["fluent(o).$if(...args)", "the arguments of $if are spread, or are too few or too many"],
  ["fluent(o).$tap(f, g())", "the arguments of $tap are spread, or are too few or too many"],
  ["fluent(o).$use(piece)", "the callback of $use is not written inline, or calls itself"],
  ["fluent(o).$use(function f(c) { f(other) })", "the callback of $use is not written inline, or calls itself"],
  ["fluent(o).$use(function () { f(() => arguments) })", "the callback of $use reads its arguments object"],
  ["fluent(o).$use(({ $value }) => f($value))", "the callback of $use does not take the chain as a plain parameter"],
  ["fluent(o).$use((c) => { c = other; c.title(1) })", "the callback of $use assigns to its parameter"],
  ['fluent(o).$in("child", (c) => f(c.title(1)))', "in a callback, the chain is passed on"],
  ["fluent(o).$use((c) => <c.title />)", "in a callback, the chain is used as a value"],
  ["fluent(o).$value()", "$value is written to or called"],
  ["[fluent(o).$value] = list", "$value is written to or called"],
  ["(fluent(o)?.title(1)).size(2)", "a chain with ?. goes on outside its parentheses"],
  ["fluent(o).title(eval(text))", "the file uses eval"],
  ["list.map(fluent)", "fluent is used as a value"],
  ['await import("./plain/index.js")', "the package is loaded with import()"],
  ['require("fluent-extensions")', "the package is loaded with require()"],
  ['export { fluent as widgets } from "./routed/index.js"', "fluent is exported under another name"],
  ["fluent(o).title(", expect.stringMatching(/^the file cannot be parsed: /)],
])("without a compact entry: %s", async (statement, reason) => {
  for (const [header, compact] of [
    [IMPORT, false],
    [IMPORT.replace("plain", "bare"), true],
  ] as const) {
    const source = `${header}\n\n${statement}`;
    const { code, uncompiled } = await compileSource(source, "jsx", { compact });
    expect(code).toBe(source);
    expect(uncompiled).toEqual([{ file: project.path("app.jsx"), line: 3, column: expect.any(Number), reason }]);
  }
});

test("the other chains of a file are compiled, and the import stays for the one that needs it", async () => {
  const { code, uncompiled } = await compileSource(
    `${IMPORT}\r\n  f(fluent(a).title(fluent(new B()).size(1).$value));`,
    "js",
    { compact: false },
  );
  expect(code).toBe(`${IMPORT}var _af0;\r\n  f(fluent(a).title((_af0 = new B(), _af0.size = 1, _af0)));`);
  expect(uncompiled).toMatchObject([{ line: 2, column: 5 }]);
});
