import { SourceMap } from "node:module";
import { describe, expect, test } from "vitest";
import { load, project } from "../support/project.js";
import { compileWith, extendOf } from "./support/project.js";
import { bothTraces } from "./support/world.js";

const EXTEND = extendOf("plain");
const compiled = async (source: string, language?: Parameters<typeof compileWith>[2]) =>
  (await compileWith([EXTEND], source, language)).code;

/** The module's own code, without the helpers that follow it and the numbers in their names. */
const ownCode = async (source: string, language?: "jsx" | "ts") =>
  (await compiled(source, language)).split("\nfunction _af")[0]?.replace(/_af_([\w$]+?)\d+\b/g, "$1");

test.each([
  ["(o) => o.withTitle(1)", "(o) => withTitle(o, o.withTitle, 1)"],
  [
    "(o) => o?.withTitle(1).size",
    "(o) => { let _af0; return ( ifPresent(_af0 = o)?.(withTitle(_af0, _af0.withTitle, 1)).size); }",
  ],
  ["function f() { g().doFocus() }", "function f() { let _af0;  doFocus(_af0 = g(), _af0.doFocus, ) }"],
  ['import * as map from "map"; map.setPosition(1)', 'import * as map from "map"; map.setPosition(1)'],
  ["o.setAttribute(1); setPosition(2); new o.withTitle(3)", "o.setAttribute(1); setPosition(2); new o.withTitle(3)"],
])("%s", async (source, expected) => {
  expect(await ownCode(source)).toBe(expected);
});

test.each([
  ["type arguments and assertions", "log((make(1) as any)!.withTitle<number>(1)!.withSize!(2))"],
  ["an assertion on the method", "log((make(1).withTitle as any)(1)); log((<any>make(2).withSize)<1>(2))"],
  ["an assertion after ?.", "log(make(1)?.child!.withTitle(1)!.nothing?.withSize(2)!.child.withSize(3))"],
  ["a private method before ?.()", "new (class { #m() { return make(1) } a = log(this.#m?.().withTitle(1)) })()"],
  [
    "super before ?.()",
    "class A { m() { return log(this.o) } o = make(1) } new (class extends A { n() { super.m?.().withTitle(1) } })().n()",
  ],
  [
    "a method in parentheses before ?.()",
    "log((make(1)?.itself)?.().withTitle(1)); log((log(null)?.a)?.().withTitle(log(2)))",
  ],
  ["a line without a semicolon", "const o = make(1)\no.withTitle(1)\nlog(2)\no.child?.withSize(3)"],
  ["names that hide globals", "const Object = 1, Reflect = 2; stranger(1).withTitle(1); make(2).withTitle?.(2)"],
  ["a line comment after the dot", "make(1). // first\r\n // second\n withTitle(1)"],
  ["a block comment after the dot", "make(1)./* a */ withTitle(1)"],
  ["a name in a template", "make(1)[`withTitle`](1)"],
  ["a name that is no identifier", 'make(1)["withData-id"](1)'],
  ["too few arguments", "make(1).withTitle().whenData().$set().$if(false)"],
  ["an error in a getter", "({ get withTitle() { throw new RangeError() } }).withTitle(log(1))"],
  [
    "an argument that replaces the method",
    "const o = { withTitle: () => log(1) }; o.withTitle(o.withTitle = () => log(2))",
  ],
  ["props without a handler", "const props = { title: 1 }; log(props.withTitle?.(log(2))); log(props)"],
  ["an instance without the member", "const o = new (class {})(); log(o.withTitle?.(log(2))); log(o)"],
])("%s", async (_, body) => {
  const source = `export default function ({ make, stranger, log }: any) { ${body} }`;
  const { real, compiled } = await bothTraces(source, "plain", "ts");
  expect(real.join()).not.toMatch(/^(threw (Syntax|Reference)Error)?$/);
  expect(compiled).toEqual(real);
});

test("an object that lacks the method throws that it is not a function", async () => {
  const { default: main } = load<any>(await compiled("export default (o) => o.withTitle(1);"));
  expect(() => main({ title: 0 })).toThrow(/is not a function/);
});

test("an unrelated call gains no branch and no assignment to its object", async () => {
  const own = await ownCode("const A = ({ query, b }) => <p>{query.withTitle(b)?.whenData(b).$if(b, f)}</p>;", "jsx");
  expect(own?.replaceAll("?.(", "")).not.toMatch(/\?|&&|\|\||\bvar\b|\.\w+ = /);
});

describe("the import", () => {
  test.each([
    [`import "${EXTEND}";`, "export {};"],
    [`import {} from "${EXTEND}"; export * from "${EXTEND}";`, "export {}; export {};"],
    [`import { type Verbs } from "${EXTEND}";`, "export {};"],
    [`await import("${EXTEND}")`, "await globalThis.Promise.resolve({})"],
    [`require("${EXTEND}")`, "globalThis.Object()"],
  ])("%s is emptied", async (source, expected) => {
    expect(await compiled(source, "ts")).toBe(expected);
  });

  test.each([`import "${extendOf("routed")}";`, 'import "./missing/extend.js";', `(require) => require("${EXTEND}")`])(
    "%s stays",
    async (source) => {
      expect(await compiled(source)).toBe(source);
    },
  );
});

test("the run time is imported after a hashbang and directives", async () => {
  expect(await compiled("#!/usr/bin/env node\no.$add(1)")).toMatch(/^#!\/usr\/bin\/env node\nimport /);
  expect(await compiled('"use client"\no.$add(1)')).toMatch(/^"use client"; import /);
});

test("a CommonJS file stays one", async () => {
  const code = await compiled(`require("${EXTEND}"); module.exports = (list) => list.$add(1);`);
  project.write({ "common.cjs": code });
  expect(load<any>('export { default } from "./common.cjs";').default([])).toEqual([1]);
});

test("the source map leads through both the chains and the calls", async () => {
  const source = `import { fluent } from "./plain/index.js";\nfluent(a).title(1).size(first);\nb\n  .withTitle(second);`;
  const { code, map } = await compileWith([EXTEND], source);
  const originOf = (text: string) => {
    const lines = code.slice(0, code.indexOf(text)).split("\n");
    return new SourceMap(JSON.parse(String(map))).findOrigin(lines.length, lines.at(-1)!.length + 1);
  };
  expect(originOf("first")).toMatchObject({ fileName: project.path("app.js"), lineNumber: 2, columnNumber: 25 });
  expect(originOf("second")).toMatchObject({ lineNumber: 4, columnNumber: 14 });
});

describe("the report", () => {
  const reasons = async (body: string) =>
    (await compileWith([EXTEND], `import { Widget, Button } from "./widgets.js";\n${body}`, "ts")).uncompiled.map(
      ({ line, column, reason }) => `${line}:${column} ${reason}`,
    );

  test.each([
    ["const w = new Widget(); [1].map(w.withTitle)", "2:35 the extension method withTitle is taken as a value"],
    ["const { $tap } = new Widget().withSize(1)", "2:9 the extension method $tap is taken as a value"],
    ["(w: Widget) => w.doFocus.bind(w)", "2:18 the extension method doFocus is taken as a value"],
    ["Widget.prototype.withTitle.call(w)", "2:18 the extension method withTitle is taken as a value"],
    ["class A extends Widget { f = this.withTitle }", "2:35 the extension method withTitle is taken as a value"],
    ["(w: Widget) => (w?.withTitle)(1)", "2:20 the extension method withTitle is taken as a value"],
    [`import "${extendOf("routed")}";`, `2:1 the extensions option does not list "${extendOf("routed")}"`],
    ["new Widget()[`with${key}`](1)", "2:14 an extension method has a computed name"],
    ['const key = "withTitle"; new Widget()[key](1)', "2:39 an extension method has a computed name"],
  ])("lists %s", async (body, expected) => {
    expect(await reasons(body)).toEqual([expected]);
  });

  test.each([
    "const { setPosition } = useStore(); f(props.withTitle)",
    "f(new Button().withTitle)",
    "class A extends Widget { withTitle() {} f = this.withTitle }",
    "const w = new Widget(); w.withTitle = f; w[key](1); w.withSize(typeof w.withSize)",
    "var a = b, b = a; class C extends C {} f(a.withTitle, new C().withTitle)",
  ])("passes over %s", async (body) => {
    expect(await reasons(body)).toEqual([]);
  });
});
