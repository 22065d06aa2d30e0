import { testCases } from "./cases.js";

testCases({
  "void, undefined and this": {
    source: `export declare class A { a(): void; b(): undefined; c(): this; d(): this | undefined;
      e(): A; f(): any; g(): Promise<void>; h(): never; clone(): this; i?(): void }`,
    steps: ["doA()", "doB()", "doC()", "doD()", "doE()"],
    skips: {
      f: "returns a value",
      g: "returns a value",
      h: "returns a value",
      clone: "makes a new object",
      i: "an optional method",
    },
  },
  "each qualifying overload, in order": {
    source: `export interface A { m(z: 1): void; m(y: 2): number; m(x: 3, ...rest: string[]): void;
      /** @internal */
      m(w: 4): void }`,
    steps: ["doM(z: 1)", "doM(x: 3, ...rest: string[])"],
  },
  "type parameters, with constraints, defaults and const": {
    source: `export interface T { a: 1; b: 2 } export interface A { m<const K extends keyof T, V = T[K]>(key: K, value: V): void }`,
    steps: ["doM<const K extends keyof lib.T, V = lib.T[K]>(key: K, value: V)"],
  },
  "a class's type parameter that a method's would hide": {
    source: `declare class Base<U> { m<T>(a: T, b: U): void } export declare class A<T> extends Base<T> {}`,
    steps: ["doM<T>(a: T, b: T_)"],
  },
  "this as a parameter type, and destructured parameters": {
    source: "export declare class A { copy(from: this): this; m({ a }: { a: 1 }, [b]?: 2[]): void }",
    steps: ["doCopy(from: Self)", "doM(arg0: { a: 1 }, arg1?: 2[])"],
  },
  "a function-typed property is a setter, and a method unless it may be missing": {
    source: "export interface A { a: () => void; b?: () => void; readonly c: (n: 1) => void; d: () => 1 }",
    steps: ["a(value: () => void)", "b(value: (() => void) | undefined)", "d(value: () => 1)", "doA()", "doC(n: 1)"],
  },
  "a method that needs another receiver": {
    source: "export declare class A { ok(this: A): void; no(this: Date): void }",
    steps: ["doOk()"],
    skips: { no: "needs another `this`" },
  },
  "a method for one instance of a generic class": {
    source: "export declare class A<T> { private v: T; ok(this: A<T>): void; no(this: A<number>): void; get(): T }",
    steps: ["doOk()"],
  },
  "an override that returns a value, or takes other parameters": {
    source: `export declare class Base { a(): void; b(x: 1): void; c(): void }
      export declare class Middle extends Base { d(): void }
      export declare class A extends Middle { a(): number; b(x: 1 | 2, y?: 3): void }`,
    steps: ["doB(x: 1 | 2, y?: 3)", "doC()", "doD()"],
  },
  "an opt-in holds for subclasses": {
    source: "export declare class Base { a(): number; b(): number } export declare class A extends Base { a(): 1 }",
    target: { optIn: ["Base.a"] },
    steps: ["doA()"],
  },
});
