import { compilerApi } from "@autofluent/testing/compilers";
import { expect, test } from "vitest";
import { explain } from "../../src/cli/explain.js";
import { generate } from "../../src/index.js";
import { createProject } from "../cli/command.js";
import { testCases } from "./cases.js";

const KEEP = "Use a chain's `$map` or a plain call instead, and keep the result.";
const READ_ONLY = "The library hands this value out as read-only, and may not notice a change to it.";
const makes = (name: string, advice = KEEP) => `\`${name}\` returns a new object, which this step drops. ${advice}`;
const COLOR = "export declare class Color { r: number; set(r: number): Color }";

testCases({
  "`set` on a read-only view": {
    source: `${COLOR} type Frozen<T> = { readonly [K in keyof T]: T[K] }; type Thawed<T> = { -readonly [K in keyof T]: T[K] };
      export declare class A {
        get color(): Readonly<Color>; set color(value: Color); get shade(): Frozen<Color>;
        readonly tint: Color; glow: Thawed<Color>; store: Readonly<{ set(key: string): void }> }`,
    deprecated: { setColor: `${READ_ONLY} Use \`color\` instead.`, setShade: READ_ONLY },
  },
  "the same on a nested object": {
    source: `${COLOR} export interface A { readonly sky: { color: Readonly<Color> } }`,
    target: { flatten: ["A.sky.color"] },
    deprecated: { setSkyColor: `${READ_ONLY} Use \`skyColor\` instead.` },
  },
  "`set` that returns a promise or a new object": {
    source: `export interface Query { readonly size: 1; set(key: string): Query }
      export interface A { readonly jar: { set(name: string): Promise<void> }; query: Query; readonly map: Map<1, 1> }`,
    deprecated: {
      setJar: `This step drops the promise that \`set\` returns, and any error with it. ${KEEP}`,
      setQuery: makes("set", "Use `query` instead."),
    },
  },
  "a class that says `this` where it changes makes a new object where it names itself": {
    source: `export declare class A { x: 1; grow(): this; union(other: A): A; copyTo(other: A): A; mix(result: A): A;
      /** @returns this, for chaining */
      flip(): A }`,
    deprecated: { doUnion: makes("union") },
  },
  "but not if it names itself where it surely changes": {
    source: "export declare class A { x: 1; grow(): this; setSize(size: 1): A; union(other: A): A }",
    deprecated: {},
  },
  "nor for a method that returns a base, or that also gets a value": {
    source: `export declare class B { x: 1 }
      export declare class A extends B { grow(): this; pop(): B; prop(key: 1): string; prop(key: 1, value: string): A }`,
    deprecated: {},
  },
  "nor if only its clone says `this`": {
    source: "export declare class A { x: 1; clone(): this; copy(source: A): A; union(other: A): A }",
    deprecated: {},
  },
  "sibling forms, docs and names show a new object": {
    source: `export declare class A { x: 1; add(other: A): A; addInPlace(other: A): A; floor(): A; floorToRef(ref: A): A;
      concat(other: A): A; copy(): A; normalize(): A; normalizeToNew(): A; rotate(): A;
      /** Returns a new vector of twice the length. */
      double(): A;
      /** @returns A copy that points back. */
      back(): A;
      /** @returns the same list */
      slice(): A }`,
    deprecated: {
      doAdd: makes("add", "Use `doAddInPlace` instead."),
      doNormalizeToNew: makes("normalizeToNew", "Use `doNormalize` instead."),
      doFloor: makes("floor"),
      doConcat: makes("concat"),
      doCopy: makes("copy"),
      doDouble: makes("double"),
      doBack: makes("back"),
    },
  },
  "a getter that is declared void, and has no argument to write to": {
    source:
      "export interface A { getId(index?: number): void; getBounds(into: number[]): void; getReady(): this; getaway(): void }",
    deprecated: { doGetId: `\`getId\` only gets a value, which this step drops. ${KEEP}` },
  },
  "optIn vouches for a step": {
    source: `${COLOR} export declare class B { color: Readonly<Color>; grow(): this; union(): B } export declare class A extends B {}`,
    target: { optIn: ["A.color", "A.union"] },
    deprecated: {},
  },
  "the deprecate key marks a member's call, or else its other steps, and all that is nested in it": {
    source: `${COLOR} export declare class B { color: Color; size: 1; stop(): void; other: Color; readonly part: { run(): void } }
      export declare class A extends B {}`,
    target: {
      flatten: ["A.color.r", "A.other.r", "A.part.run"],
      deprecate: [
        { member: "B.color", reason: "It is a copy" },
        { member: "A.s*", reason: "It does\n nothing." },
        { member: "A.part.run", reason: "It throws." },
        { member: "?A.gone", reason: "It is old." },
      ],
    },
    deprecated: {
      setColor: "It is a copy. Use `color` instead.",
      colorR: "It is a copy",
      size: "It does nothing.",
      doStop: "It does nothing.",
      doPartRun: "It throws.",
    },
  },
});

const LIBRARY = `export class Color { r = 0; set(r: number): void; set(r: string): void; set(r: unknown): void {} }
  export class Light {
    /** The light's colour. */
    color: Readonly<Color> = new Color();
    getUsers(): void {}
    flash(): void {} }
  export class Lamp extends Light {}`;

test("a rule that matches nothing is an error", () => {
  using project = createProject({ "library.ts": LIBRARY });
  const target = { input: "library.ts", out: "out", deprecate: [{ member: "Light.colour", reason: "No." }] };
  expect(() => generate(target, { cwd: project.dir })).toThrow('deprecate "Light.colour"');
});

test("the compiler sees the message on chains and extension methods, with and without the library's prose", () => {
  using project = createProject({ "library.ts": LIBRARY });
  const deprecate = [{ member: "Lamp.flash", reason: "It ends */ here." }];
  const generated = generate(
    { input: "library.ts", out: "out", extend: true, deprecate },
    { cwd: project.dir, documented: true },
  );
  const ts = compilerApi("6");
  const messagesIn = (text = "") =>
    [...messagesOf(ts.createSourceFile("out.d.ts", text, ts.ScriptTarget.Latest, true))].filter(([name]) =>
      /^(set|do)[CFG]/.test(name),
    );
  function* messagesOf(node): Generator<[string, string | undefined]> {
    const owner = ts.isMethodSignature(node) && ts.isInterfaceDeclaration(node.parent) && node.parent.name.text;
    if (owner && /^L(ight|amp)/.test(owner) && !node.getText().includes("this: never"))
      yield [
        `${node.name.getText()} of ${/Lamp/.test(owner) ? "Lamp" : "Light"}`,
        ts.getTextOfJSDocComment(ts.getJSDocDeprecatedTag(node)?.comment),
      ];
    for (const child of node.getChildren()) yield* messagesOf(child);
  }
  for (const files of [generated.files, generated.documented!]) {
    for (const [file, setter] of Object.entries({ "index.d.ts": "color", "extend.d.ts": "withColor" })) {
      expect(new Set(messagesIn(files.get(file)).map((pair) => pair.join(": ")))).toEqual(
        new Set([
          `setColor of Light: ${READ_ONLY} Use \`${setter}\` instead.`,
          "doGetUsers of Light: ",
          "doFlash of Light: ",
          "doFlash of Lamp: It ends *\\/ here.",
        ]),
      );
    }
  }
  expect(generated.documented!.get("index.d.ts")).toContain("The light's colour.");
  expect(explain(generated, "Lamp.flash", "library.ts").members[0]?.deprecated).toBe("It ends */ here.");
});
