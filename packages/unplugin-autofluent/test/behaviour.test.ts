// Each case is the body of a function. It must compile completely, and leave the same trace as it did uncompiled.
import { describe, expect, test } from "vitest";
import { compileSource, IMPORT, type Language } from "./support/project.js";
import { traceOf } from "./support/trace.js";

function sameAsUncompiled(language: Language, cases: Record<string, string>): void {
  test.each(Object.entries(cases))("%s", async (_, body) => {
    const source = `${IMPORT}\nexport default async function ({ make, log, onTouch }) {\nconst o = make(0)\n${body}\n}`;
    const { code, uncompiled } = await compileSource(source, language);
    expect(uncompiled).toEqual([]);
    expect(code).not.toContain("fluent(");
    const expected = await traceOf(source, language);
    expect(expected).not.toEqual([]);
    expect(await traceOf(code, language)).toEqual(expected);
  });
}

describe("order of evaluation", () => {
  sameAsUncompiled("js", {
    "arguments come before the lookup of the method": "fluent(o).doFocus(log(1)).setPosition(log(2))",
    "a getter changes a variable": "let n = 0; onTouch(() => n++); fluent(o).doFocus(n).$set({ title: n, size: n })",
    "an argument changes the object's variable": "let p = o; fluent(p).title((p = make(1))).size(2)",
    "a var is declared again": "var p = o; onTouch(() => { p = null }); fluent(p).title(1).size(2)",
    "a constant is read too early": "build(); const late = 1; function build() { fluent(o).doFocus(late) }",
    "a case jumps over a constant": "switch (1) { case 0: const late = 1; case 1: fluent(o).doFocus(late) }",
    "surplus and missing arguments": "fluent(o).title(log(1), log(2)).size().title(...[3, 4]).size(...[])",
    "$set evaluates all values first": "fluent(o).$set({ title: log(1), size: log(2) })",
    "$set puts integer keys first": 'fluent(o).$set({ title: 1, "0": 2, title: 3, ["__proto__"]: 4 })',
  });
});

describe("missing objects and errors", () => {
  sameAsUncompiled("js", {
    "null throws before the first argument": "fluent(null).title(log(1))",
    "$value of undefined throws": "fluent(undefined).$value",
    "?. gives undefined for null": "log(fluent(null)?.title(log(1)).$value)",
    "?. skips what follows the chain": "log(fluent(null)?.$value.a.b()); log(fluent(null)?.$value[log(1)].b)",
    "parentheses end a ?.": "log((fluent(null)?.$value).a)",
    "falsy values have chains": 'log(fluent(0)?.$value); log(fluent("").$tap(log).$value)',
    "$map ends on null": "log(fluent(o).$map(() => null)?.title(1).$value); fluent(o).$map(() => null).size(1)",
    "a refused assignment throws": "fluent(o).locked(1).title(2)",
    "a frozen object throws": "fluent(Object.freeze({})).title(1)",
    "$in names a key, and reads it once": 'fluent(o).$in("nothing", (c) => c.title(1))',
    "$in names a selector": "fluent(o).$in((p) => p.child.nothing, (c) => c.title(1))",
    "$in with other selectors":
      "fluent(o).$in((p) => p, (c) => c.size(1)).$in((p) => o.child, (c) => c).$in((p) => p.nothing?.a, (c) => c)",
    "$each closes its iterator on an error":
      "function* items() { try { yield 1 } finally { log(0) } } fluent(o).$each(items(), (c) => c.broken(1))",
    "a chain on null is added as undefined": "log(fluent([]).$add(fluent(null), fluent(null)?.title(1)).$value)",
  });
});

describe("functions", () => {
  sameAsUncompiled("js", {
    "anonymous ones stay anonymous": "log(fluent(() => {}).$value); fluent(o).doFocus(class {}, () => {}, log(1))",
    "$set names them after their key": "fluent(o).$set({ title: () => {}, size() {} })",
    "callbacks get no this": "const p = { f() { log(this) } }; fluent(o).$tap(p.f).$use(function () { log(this) })",
    "a call after $value keeps its receiver": "fluent(o).title(1).$value.focus()",
    "this and arguments": "function f() { fluent(this).$if(1, (c) => c.title(arguments[0]).size(this)) } f.call(o, 1)",
    "super and new.target":
      "new (class extends Array { constructor() { fluent(super()).$set({ a: new.target }); log(this) } })()",
    "closures keep their own item and object": `const later = [];
      for (const p of [make(1), make(2)]) fluent(p).$in("child", (c) => later.push(() => { c.title(1) }))
        .$each([1, 2], (c, item, index) => later.push(() => { c.doFocus(item, index) }));
      later.forEach((run) => run())`,
    "an async callback does not wait for a value": "fluent(o).$use(async (c) => c.title(o)); await 0",
    "a parameter hides the object's variable": 'fluent(o).$if(1, (c) => c.$in("child", (o) => o.title(c.$value)))',
  });
});

describe("re-entrancy", () => {
  sameAsUncompiled("js", {
    recursion: "const f = (n) => n && fluent(make(n)).title(f(n - 1)).size(n).$value; f(3)",
    "a parameter's default": "function f(n, p = n && fluent(make(n)).title(f(n - 1)).size(n).$value) { return p } f(3)",
    "a class field": "let n = 0; class A { p = n++ < 3 && fluent(make(n)).title(new A()).size(n).$value } new A()",
    "a callback in a class field":
      'new (class { p = fluent(make(1)).$in("child", (c) => c.doFocus(log(1))).size(2).$value })()',
    "a static block and a computed key":
      "class A { static { fluent(make(1)).title(2) } [fluent(await 1).$value]() {} }",
    await: "await Promise.all([1, 2].map(async (n) => fluent(make(n)).doFocus(log(n), await n).size(n).$value))",
    yield: `function* f(n) { fluent(make(n)).doFocus(log(n), yield).size(n) }
      const runs = [f(1), f(2)]; for (const run of [...runs, ...runs]) run.next(0)`,
  });
});

describe("syntax", () => {
  sameAsUncompiled("js", {
    "no semicolons":
      "log(1)\nfluent(o).title(1)\nfluent(o).$value.focus()\nif (!o) fluent(o).size(1)\nelse fluent(o).size(2)",
    "a case without semicolons": "switch (1) { case 1: log(1)\nfluent(o).title(1) }",
    "a directive": 'function f() { "use strict"\nfluent(make(1)).title(1) } f()',
    "comments and parentheses":
      "const f = () /* => */ => // =>\n(/* => */ (fluent(make(1)) /* a */ .title((1, 2))).$value); f()",
    "characters outside ASCII": 'log("ü😀"); fluent(make("😀")).title("ü")["size"](1)',
    "names like the compiler's": "const _af0 = 1, _af_0 = 2; fluent(make(1)).doFocus(log(_af0), _af_0)",
    "a chain on a chain's object is unwrapped once": "log(fluent([]).$add(fluent({ $$dialect: 1, $value: 2 })).$value)",
    "loops and operators": "for (fluent(o).title(1); !o; fluent(o).size(1)); void fluent(o).size(2), fluent(o).size(3)",
  });
  sameAsUncompiled("ts", {
    assertions: "log((fluent<object>(o as any)!.title(<number>1) satisfies object).size!(2 as const).$value)",
    "! within a ?.": "log(fluent(null)?.title(1)!.$value!.a!.b)",
    "typed callbacks": "fluent(o).$use((function (this: void, c: any) { const d: typeof c = 1; c.title(d) }) as any)",
    "an assignment through an assertion": "let p = o; onTouch(() => ((p as any) = null)); fluent(p).title(1).size(2)",
    "a parameter property": "new (class { constructor(readonly p = fluent(make(1)).title(1).$value) {} })()",
    "an index after ?. in an accessor and a parameter property":
      "log(new (class { static accessor a = fluent(make(1))?.$value![log(2)]; constructor(readonly p = fluent(make(3))?.$value[0]) {} })())",
    "an enum": "enum E { o = 1, b = fluent(o).$tap(log).$value } log(E.b)",
  });
  sameAsUncompiled("tsx", {
    JSX: "const h = (...args) => args; log(<a b={fluent(make(1)).title(<i />).$value}>{fluent(o).$value}</a>)",
  });
});
