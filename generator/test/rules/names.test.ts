import { createScratch } from "@autofluent/testing/scratch";
import { expect, test } from "vitest";
import { generate } from "../../src/index.js";
import { testCases } from "./cases.js";

testCases({
  "the order of kinds settles a clash, across types": {
    source: `export interface B { doRun: boolean } export interface V { set(x: 1): void }
      export interface A { run(): void; setAt: 1; readonly at: V }`,
    steps: ["setAt(value: 1)"],
    skips: { run: "doRun is taken by `o.doRun = value`", at: "setAt is taken by `o.setAt = value`" },
  },
  "a rename rescues the loser": {
    source: "export interface A { doRun: boolean; run(): void }",
    target: { rename: [{ method: "run", to: "doRunNow" }] },
    steps: ["doRun(value: boolean)", "doRunNow()"],
    skips: {},
  },
  "reserved names": {
    source: "export interface A { ok: 1; then: 1; toJSON: 1; valueOf: 1; constructor: 1; $el: 1; catch(): void }",
    steps: ["doCatch()", "ok(value: 1)"],
    skips: Object.fromEntries(
      ["then", "toJSON", "valueOf", "constructor", "$el"].map((name) => [name, `${name} is reserved`]),
    ),
  },
  "prefixes and the suffix": {
    source: `export interface A { name: 1; run(): void; on(e: "go", h: () => void): 1; readonly m: Map<1, 2> }`,
    target: { prefixes: { do: "", when: "upon", set: "put", setter: "with" }, suffix: "Steps" },
    steps: [
      'on(e: "go", h: () => void)',
      "putM(key: 1, value: 2)",
      "run()",
      "uponGo(handler: () => void)",
      "withName(value: 1)",
    ],
    chains: { A: "ASteps" },
  },
  "namespaces, aliases and unexported types get chains": {
    source: `interface Hidden { a: 1 } export type Alias = { b: 1 }; export type Id = string;
      export declare namespace n { namespace m { class Deep { c: 1 } } }
      export interface A { h?: Hidden[]; inline: { d: 1 } | string; mapped: { [K in "e"]: 1 }; foreign: Date }`,
    chains: {
      A: "AChain",
      "A.inline": "AInlineChain",
      "A.mapped": "AMappedChain",
      Alias: "AliasChain",
      Hidden: "HiddenChain",
      "n.m.Deep": "NMDeepChain",
    },
  },
  "a global that the library only adds to gets no chain": {
    source: "declare global { interface Date { extra: 1 } } export interface A { at: Date }",
    chains: { A: "AChain" },
  },
  "a type that is called like the fallback chain": {
    source: "export interface Any { a: 1 }",
    chains: { Any: "AnyChain2" },
  },
  "include by pattern and by tag": {
    source: `export interface A { a: 1 } export interface B { b: 1 }
      /** @fluent */
      export interface C { c: 1 }`,
    target: { include: ["A*", "@fluent"] },
    chains: { A: "AChain", C: "CChain" },
  },
  "exclude types, and members down the hierarchy": {
    source: `export interface Base { a: 1; showHelper: 1 } export interface A extends Base { a: 1 } export interface BoxHelper { c: 1 }`,
    target: { exclude: ["Base.a", "*Helper"] },
    steps: ["showHelper(value: 1)"],
    chains: { A: "AChain", Base: "BaseChain" },
  },
});

test.each([
  [{ include: ["A", "Gone"] }, 'include "Gone"'],
  [{ exclude: ["A.gone"] }, 'exclude "A.gone"'],
  [{ optIn: ["A.gone"] }, 'optIn "A.gone"'],
  [{ rename: [{ method: "a", to: "b" }] }, "rename"],
  [{ containers: [{ add: "add", remove: "remove", children: "a" }] }, "containers"],
  [{ setterRoute: { method: "set" } }, "setterRoute"],
])("a rule that matches nothing is an error: %j", (rule, named) => {
  using project = createScratch({ "lib.ts": "export interface A { a: 1 }" });
  expect(() => generate({ input: "lib.ts", out: "out", ...rule }, { cwd: project.dir })).toThrow(
    `match nothing in lib.ts: ${named}`,
  );
});

test("nothing can be renamed to a reserved name", () => {
  using project = createScratch({ "lib.ts": "export interface A { a: 1 }" });
  const rename = [{ property: "a", to: "then" }];
  expect(() => generate({ input: "lib.ts", out: "out", rename }, { cwd: project.dir })).toThrow('"then" is reserved');
});
