import { testCases } from "./cases.js";

testCases({
  "writable properties and accessors": {
    source: "export declare class A { a: string; b?: number; accessor c: boolean; set d(value: Date) }",
    steps: ["a(value: string)", "b(value: number | undefined)", "c(value: boolean)", "d(value: Date)"],
  },
  "the write type, also of an inherited generic accessor": {
    source: `declare class Box<T> { get size(): T[]; set size(value: T | T[]) }
      export declare class A extends Box<number> {}`,
    steps: ["size(value: number | number[])"],
  },
  "what cannot be assigned from outside": {
    source: `export declare class A {
      ok: 1; readonly a: 1; get b(): 1; get c(): 1; private set c(value: 1); protected d: 1; private e; #f: 1;
      _g: 1; [Symbol.toStringTag]: string; static h: 1;
      /** @internal */
      i: 1;
      /** @private */
      j: 1;
      /** @protected */
      k(): void }`,
    steps: ["ok(value: 1)"],
    skips: {
      a: "readonly",
      b: "readonly",
      c: "readonly",
      _g: "private by convention",
      "[toStringTag]": "keyed by a symbol",
      "static h": "static",
      i: "tagged @internal",
      j: "tagged @private",
      k: "tagged @protected",
    },
  },
  "mapped types keep and lose readonly": {
    source: `interface P { a: 1; readonly b: 2 }
      export interface A extends Readonly<Pick<P, "a">> { c: 3 }
      export type B = { -readonly [K in keyof P]: P[K] };`,
    steps: ["c(value: 3)"],
  },
  "merged, mixed-in and intersected members": {
    source: `interface Named { name: string } declare const Mixed: new () => Named & { id: number };
      export declare class A extends Mixed {}
      /** @internal */
      export interface A { late: boolean }`,
    steps: ["id(value: number)", "late(value: boolean)", "name(value: string)"],
  },
  "a subclass that makes a property readonly or narrower": {
    source: `export declare class Base { a: string; b: string | number; c: 1 }
      export declare class A extends Base { readonly a: string; b: number }`,
    steps: ["b(value: number)", "c(value: 1)"],
  },
  "a property whose type has a set method, readonly or not, but never nullable": {
    source: `export interface V { set(x: number, y?: number): this; set(from: V): boolean }
      export interface A { readonly at: V; readonly maybe: V | null; readonly tags: Map<string, number> }`,
    steps: ["setAt(x: number, y?: number)", "setAt(from: lib.V)", "setTags(key: string, value: number)"],
    skips: { maybe: "readonly" },
  },
  "names that are no identifiers": {
    source: `export interface A { "a-b": 1; 0: 2; new: 3; "": 4 }`,
    steps: ["(value: 4)", "0(value: 2)", "a-b(value: 1)", "new(value: 3)"],
  },
});
