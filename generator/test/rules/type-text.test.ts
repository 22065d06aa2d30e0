import { type Case, testCases } from "./cases.js";

const writes = (type: string, expected = type, before = ""): Case => ({
  source: `${before} export interface A { m<T extends { a: string }>(p: ${type}): void }`,
  steps: [`doM<T extends { a: string }>(p: ${expected})`],
});

const keys = (count: number, type: string) =>
  Array.from({ length: count }, (_, index) => `k${index}: ${type}`).join("; ");

testCases({
  literals: writes('-1 | 2n | "a\\"b" | true', '"a\\"b" | -1 | 2n | true'),
  "unions are sorted, with nothing last": writes("null | string | boolean", "boolean | string | null"),
  precedence: writes("(() => 1) | (1 | 2)[] | (readonly 1[])[]"),
  tuples: writes(
    "readonly [a: 1, b?: 2, ...rest: 3[]] | [1, ...T[]]",
    "[1, ...T[]] | readonly [a: 1, b?: 2, ...rest: 3[]]",
  ),
  "object types": writes("{ (a: 1): 2; new (): 3; readonly [key: string]: unknown; readonly b?: 1; m(): void }"),
  "constructors and predicates": writes("[abstract new () => T, (x: unknown) => x is T]"),
  "well-known symbols": writes("{ [Symbol.iterator](): Iterator<T> }"),
  "conditional types": writes("T extends { a: infer U } ? U[] : never", "T extends { a: (infer U) } ? U[] : never"),
  "mapped types": writes("{ -readonly [K in keyof T]?: 1 }", "{ -readonly [K in keyof T]?: 1 | undefined }"),
  templates: writes('`a${Uppercase<T["a"]>}\\${b`'),
  NoInfer: writes("NoInfer<T>"),
  enums: writes("[E, E.B, typeof E]", "[lib.E, lib.E.B, typeof lib.E]", "export enum E { B, C }"),
  "a global and an export with one name": writes(
    "[Map, globalThis.Map<1, 2>]",
    "[lib.Map, Map<1, 2>]",
    "export interface Map { a: 1 }",
  ),
  "default type arguments are left out": writes("G<1, 2>", "lib.G<1>", "export interface G<X, Y = 2> { x: X; y: Y }"),
  "an unexported alias is written out": writes("H<T>", "T | T[]", "type H<X> = X | X[];"),
  "an unexported class goes through a property": writes(
    "H",
    'NonNullable<lib.B["h"]>[number]',
    "declare class H { private a; b: 1 } export interface B { h?: H[] }",
  ),
  "or else through the method itself": writes("H", 'core.Overload<lib.A["m"], 0>[0]', "declare class H { private a }"),
  "a renamed export that something merges into": writes(
    "H",
    "lib.B",
    'declare class H { private a } export { H as B }; declare module "./lib.js" { interface B { x: 1 } }',
  ),
  "a recursive unexported type": writes("H", 'core.Overload<lib.A["m"], 0>[0]', "interface H { next?: H }"),
  "an unexported type of very many parts": writes(
    "H",
    'core.Overload<lib.A["m"], 0>[0]',
    `type Row = { ${keys(30, "1")} }; type H = { ${keys(2000, "Row")} };`,
  ),
  "an unexported constraint": {
    source: "declare class H { private a } export declare class A<T extends H> { put(item: T): void }",
    steps: ["doPut(item: T)"],
  },
  "a type parameter named like an import or a global": {
    source:
      "export interface B { b: 1 } type D = Date; type E = B; export interface A { m<Date, lib>(a: Date, b: D, c: lib, d: E): void }",
    steps: ["doM<Date_, lib>(a: Date_, b: Date, c: lib, d: lib2.B)"],
  },
});
