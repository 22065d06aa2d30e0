// Libraries whose own declarations have errors. Plain code compiles against them with skipLibCheck, so chains must too.
import { compilers, typeCheck } from "@autofluent/testing/compilers";
import { afterAll, expect, test } from "vitest";
import { generate } from "../../src/index.js";
import { createProject, packageOf } from "../cli/command.js";

const asModule = (name: string, text: string) =>
  packageOf(name, { type: "module", exports: { types: "./main.d.ts" } }, { "main.d.ts": text });

const project = createProject({
  "package.json": { type: "module" },
  ...asModule(
    "both",
    `declare class Deck { size: number; linked: Deck; static open(): { size: number } }
    declare namespace Deck { class Track { size: number; moveTo(deck: Deck): void } }
    export = Deck;
    export default Deck;`,
  ),
  ...asModule("assigned", "declare class Cell<T = string> { size: number; value: T }\nexport = Cell;"),
  ...asModule(
    "dangling",
    `/// <reference path="./lost.d.ts" />
    /// <reference types="lost-types" />
    import type { Skin } from "./lost.js";
    import { View } from "ui/core/view";
    export * from "./also-lost.js";
    export { Lost } from "./lost.js";
    export declare class Label extends View { size: number; skin: Skin; dress(skin: Skin): void; hide(): void }
    export interface Style { size: number; font: import("#fonts").Font }`,
  ),
  ...packageOf(
    "partly",
    { exports: { ".": "./a.js", "./b": "./b.js" } },
    {
      "a.d.ts": "export declare class A { size: number }",
      "b.d.ts": 'export declare class B { size: number; part: import("./lost.js").Part }',
    },
  ),
  "checks-libraries.json": {},
  "skips-libraries.json": { compilerOptions: { skipLibCheck: true } },
});
afterAll(() => project.remove());

function generateFor(input: string, extend = false) {
  const result = generate({ input, out: input, extend }, { cwd: project.dir });
  for (const [name, text] of result.files) project.write({ [`${input}/${name}`]: text });
  return result;
}

test("an ES module that says `export =` gets chains on every compiler, with or without a default export", async () => {
  expect(generateFor("both", true).warnings).toEqual([]);
  expect(generateFor("assigned")).toMatchObject({ warnings: [], leftOut: [] });
  project.write({
    "assigned.ts": `import Deck = require("both");
      import Cell = require("assigned");
      import "./both/extend.js";
      import { fluent as both } from "./both/index.js";
      import { fluent } from "./assigned/index.js";
      both(new Deck()).size(1).linked(new Deck());
      both(Deck.open()).size(1);
      new Deck.Track().withSize(1).doMoveTo(new Deck());
      fluent(new Cell<number>()).value(1).size(1);
      // @ts-expect-error
      both(new Deck.Track()).doMoveTo("a deck");
      // @ts-expect-error
      fluent(new Cell()).value(1);`,
  });
  for (const compiler of compilers)
    expect(await typeCheck(compiler, [project.path("assigned.ts")], { module: "preserve", lib: ["es2023"] })).toEqual(
      [],
    );
});

test("a library's dangling imports are warnings that name nothing to install, and its other members keep their types", async () => {
  const { warnings, leftOut } = generateFor("dangling", true);
  expect(warnings[0]).toBe(
    'node_modules/dangling/main.d.ts:1: cannot find the types of "./lost.d.ts", which would become any. ' +
      "The fault is the library's, and affects only what uses this import.",
  );
  expect(warnings.join()).toContain('"ui/core/view"');
  expect(warnings.join()).not.toMatch(/install/i);
  expect(leftOut).toEqual([]);
  project.write({
    "dangling.ts": `import { Label, type Style } from "dangling";
      import "./dangling/extend.js";
      import { fluent } from "./dangling/index.js";
      declare const style: Style;
      fluent(new Label()).size(1).skin("any").doDress("any").doHide().$value.withSize(2);
      fluent(style).size(1);
      // @ts-expect-error
      fluent(new Label()).size("1");
      // @ts-expect-error
      fluent(style).size("1");`,
  });
  expect(await typeCheck("7", [project.path("dangling.ts")])).toEqual([]);
});

test.for([
  ["skips-libraries.json", ["A", "B"], /^node_modules.partly.b.d.ts:1: cannot find/],
  ["checks-libraries.json", ["A"], /^Passed over partly.b: /],
] as const)("with %s, a subpath that has a dangling import leaves %j", ([tsconfig, types, warning]) => {
  const { report, warnings } = generate({ input: "partly", out: "out", tsconfig }, { cwd: project.dir, check: false });
  expect(Object.keys(report.types)).toEqual(types);
  expect(warnings).toEqual([expect.stringMatching(warning)]);
});

test("a package.json with a comment or a trailing comma keeps its subpaths, and a broken one is named", () => {
  const run = (manifest: string) => {
    project.write({
      "node_modules/edited/package.json": manifest,
      "node_modules/edited/a.d.ts": "export declare class A { size: number }",
      "node_modules/edited/b.d.ts": "export declare class B { size: number }",
    });
    return Object.keys(generate({ input: "edited", out: "out" }, { cwd: project.dir, check: false }).report.types);
  };
  expect(run('{ // by hand\n "exports": { ".": "./a.js", "./b": "./b.js", } }')).toEqual(["A", "B"]);
  for (const broken of ["", '{ "exports": '])
    expect(() => run(broken)).toThrow("Cannot read edited: node_modules/edited/package.json is not valid JSON.");
});
