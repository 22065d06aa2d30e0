import { expect, test } from "vitest";
import { generate, membersOf } from "../../src/index.js";
import { createProject } from "../cli/command.js";
import { testCases } from "./cases.js";

testCases({
  "a setter that reports whether it worked": {
    source: `export interface A { setSize(size: 1): boolean; setMode(mode: 1): boolean | undefined;
      setTimer(delay: 1): number; settled(): boolean; setSaved(): Promise<boolean> }`,
    steps: ["doSetSize(size: 1)", "doSetMode(mode: 1)"],
  },
  "a method that has a step gains no overload": {
    source: "export interface A { setSize(size: 1): void; setSize(size: 2): boolean }",
    steps: ["doSetSize(size: 1)"],
  },
  "a subscription to any name that returns a handle": {
    source: `export interface Handle { remove(): void }
      export interface A { on(name: string, handler: () => void): Handle; once(name: string, handler: Function): number;
        once(name: string): Promise<1>; addListener(name: string, handler: () => void): Promise<Handle> }`,
    steps: ["doOn(name: string, handler: () => void)", "doOnce(name: string, handler: Function)"],
  },
  "a method that gets without an argument and sets with one": {
    source: `export interface A {
      volume(level?: number): number | undefined; rates(newRates?: 1[]): 1[]; zoom(): number; zoom(level: number): number;
      /** Get or set the source. */
      src(source: any): string | undefined }`,
    steps: ["doVolume(level?: number)", "doRates(newRates?: 1[])", "doZoom(level: number)", "doSrc(source: any)"],
  },
  "but not one that looks something up or computes it": {
    source: `export interface Year { readonly number: 1 }
      export interface A { size: 1; header(name?: string): string | undefined; random(max?: number): number; pop(depth?: 1): 1 | undefined;
        label(short?: boolean): string | undefined; year(): number; year(value: number): Year; round(digits?: number): number;
        spawn(newParent?: Year): Year | null }`,
    steps: ["size(value: 1)"],
  },
  "nor the accessor of an immutable value": {
    source: `export interface B { b: 1 }
      export interface A { valueOf(): number;
        /** Gets or sets the year. */
        year(value?: number): number | A }`,
    steps: [],
  },
  "a mutator of a type that only looks immutable": {
    source: `export declare class Run { readonly text: string }
      export declare class A { protected parts: unknown[]; readonly id: 1;
        addRun(run: Run): A; push(run: Run): A; addDays(days: number): A; add(other: A): A; bold(): A;
        /** @returns This paragraph, for chaining. */
        indent(): A }`,
    steps: ["doAddRun(run: lib.Run)", "doPush(run: lib.Run)", "doIndent()"],
  },
  "but not of a value": {
    source: `export declare class Span { days: 1 }
      export declare class A { private time; addSpan(span: Span): A; equals(other: A): boolean }`,
    steps: [],
  },
  "a handle, from which nothing can be read": {
    source: "export interface A { stores(schema: string): A; upgrade(run: () => void): A }",
    steps: ["doStores(schema: string)", "doUpgrade(run: () => void)"],
  },
  "but not an opaque value that combines with its like": {
    source: "export interface B { b: 1 } export interface A { and(other: A): A; not(): A }",
    steps: [],
  },
  "such a step takes no name from a nested one": {
    source: "export interface A { setSize(size: 1): boolean } export interface B { readonly set: { size(): void } }",
    target: { flatten: ["B.set.size"] },
    skips: { setSize: "doSetSize is taken by `o.set.size(...args)`" },
  },
});

test("nor does it take a name from a later input", () => {
  using project = createProject({
    "first.d.ts": "export interface Cone { size: 1; setSize(size: 1): boolean }",
    "second.d.ts": "export interface Task { doSetSize: string }",
  });
  const { report } = generate(
    { input: ["./first.d.ts", "./second.d.ts"], out: "out" },
    { cwd: project.dir, check: false },
  );
  expect([...membersOf(report, "Cone").keys()]).toEqual(["size"]);
  expect([...membersOf(report, "Task").keys()]).toEqual(["doSetSize"]);
});
