// One small input of each kind. The compatibility tests record what each release makes of them.
import type { Files } from "@autofluent/testing/scratch";
import type { Target } from "../../src/index.js";
import { packageOf } from "../cli/command.js";

export interface Kind {
  readonly files: Files;
  readonly target: Omit<Target, "out">;
  /** The types that get chains. */
  readonly types: readonly string[];
  /** Code that must compile beside the output, with `fluent` in scope. */
  readonly use?: string;
  /** Whether the input's own declarations have an error, so that only `skipLibCheck` lets it compile. */
  readonly isFaulty?: boolean;
  readonly warnings?: readonly RegExp[];
}

const declare = (name: string) => `export declare class ${name} { size: number; grow(): void }\n`;
const sizes = (value: string) => `fluent(${value}).size(1);\n// @ts-expect-error\nfluent(${value}).size("1");`;
const many = Object.fromEntries(Array.from({ length: 101 }, (_, i) => [`src/m${i}.d.ts`, declare(`M${i}`)]));

const mapped = packageOf(
  "mapped",
  {
    type: "module",
    peerDependenciesMeta: { react: { optional: true } },
    exports: {
      ".": { types: "./types/index.d.ts", default: "./lib/index.js" },
      "./extra": "./lib/extra.js",
      "./parts/*": { types: "./types/parts/*.d.ts", default: "./lib/parts/*.js" },
      "./parts/secret": null,
      "./src/*": "./src/*",
      "./broken": "./lib/broken.js",
      "./react": "./lib/react.js",
      "./style.css": "./style.css",
      "./package.json": "./package.json",
    },
  },
  {
    "types/index.d.ts": declare("Main"),
    "lib/extra.d.ts": declare("Extra"),
    "types/parts/wheel.d.ts": declare("Wheel"),
    "types/parts/deep/nut.d.ts": declare("Nut"),
    "types/parts/secret.d.ts": declare("Secret"),
    "lib/broken.d.ts": 'declare module "mapped" { interface Main { intruder: 1 } }\nexport class {',
    "lib/react.d.ts": 'import type { Ref } from "react";\nexport interface Props { ref: Ref }',
    ...many,
  },
);

const unmapped = packageOf(
  "unmapped",
  { type: "module" },
  {
    "index.d.ts": declare("Top"),
    "a/One.d.ts": declare("One"),
    "a/b/Two.d.ts": declare("Two"),
    "dist/all.d.ts": declare("Bundle"),
  },
);

/** The packages that are symbolic links, with the folders that they lead to. */
export const links = { linked: "node_modules/.pnpm/linked@1/node_modules/linked" };

/** A package with one declaration file. */
const library = (name: string, text: string, types: string[], manifest = {}, others: Files = {}): Kind => ({
  files: packageOf(name, manifest, { "index.d.ts": text, ...others }),
  target: { input: name },
  types,
});

export const kinds: Record<string, Kind> = {
  "a package with its own types, whose code never runs": {
    files: packageOf(
      "own",
      { main: "main.js", types: "own.d.ts" },
      { "own.d.ts": declare("Own"), "main.js": "process.exit(9)" },
    ),
    target: { input: "own" },
    types: ["Own"],
    use: `import { Own } from "own";\n${sizes("new Own()")}`,
  },
  "a scoped package with @types": {
    files: {
      ...packageOf("@acme/bare", {}, { "index.js": "" }),
      ...packageOf("@types/acme__bare", {}, { "index.d.ts": declare("Bare") }),
    },
    target: { input: "@acme/bare" },
    types: ["Bare"],
    use: `import { Bare } from "@acme/bare";\n${sizes("new Bare()")}`,
  },
  "an @types package by its own name": { files: {}, target: { input: "@types/acme__bare" }, types: ["Bare"] },
  "an exports map with subpaths and wildcards": {
    files: mapped,
    target: { input: "mapped" },
    types: ["Extra", "Main", "Nut", "Wheel"],
    use: `import { Nut } from "mapped/parts/deep/nut";\n${sizes("new Nut()")}`,
    warnings: [
      /Passed over "mapped\/src\/\*\*".*add such a pattern/,
      /mapped\/broken: .*broken.d.ts:2: syntax error/,
      /mapped\/react: .*"react"/,
    ],
  },
  "a package's root alone": { files: {}, target: { input: "mapped", subpaths: false }, types: ["Main"] },
  "one subpath": { files: {}, target: { input: "mapped/extra" }, types: ["Extra"] },
  "a pattern in a large wildcard": { files: {}, target: { input: "mapped/src/m10*" }, types: ["M10", "M100"] },
  "a package with subpaths and no root": {
    files: packageOf("rootless", { exports: { "./app": "./app.js" } }, { "app.d.ts": declare("App") }),
    target: { input: "rootless" },
    types: ["App"],
  },
  "a package for Node only": {
    files: packageOf("server", { exports: { node: "./node.js" } }, { "node.d.ts": declare("Server") }),
    target: { input: "server" },
    types: ["Server"],
  },
  "the import side of a dual package": {
    files: packageOf(
      "dual",
      { exports: { require: "./a.cjs", import: "./a.mjs" } },
      { "a.d.cts": declare("Required"), "a.d.mts": declare("Imported") },
    ),
    target: { input: "dual" },
    types: ["Imported"],
  },
  "deep modules without an exports map, less a negation": {
    files: unmapped,
    target: { input: ["unmapped", "unmapped/**/*.js", "!unmapped/dist/**"] },
    types: ["One", "Top", "Two"],
    use: `import { Two } from "unmapped/a/b/Two.js";\n${sizes("new Two()")}`,
  },
  "a pattern that stays in one folder": { files: {}, target: { input: "unmapped/a/*.js" }, types: ["One"] },
  "export = with a namespace": {
    files: packageOf(
      "merged",
      {},
      {
        "index.d.ts":
          "declare class Merged { size: number }\ndeclare namespace Merged { class Part { size: number } }\nexport = Merged;",
      },
    ),
    target: { input: "merged" },
    types: ["Merged", "Part"],
    use: `import Merged from "merged";\n${sizes("new Merged()")}\n${sizes("new Merged.Part()")}`,
  },
  "a default export that holds the classes": {
    files: packageOf(
      "holder",
      { type: "module" },
      {
        "index.d.ts":
          'import { Rect } from "./rect.js";\ndeclare const Holder: { Rect: typeof Rect };\nexport default Holder;',
        "rect.d.ts": declare("Rect"),
      },
    ),
    target: { input: "holder" },
    types: ["Holder", "Rect"],
    use: `import Holder from "holder";\n${sizes("new Holder.Rect()")}`,
  },
  "a package that declares itself as an ambient module": {
    files: packageOf(
      "ambient",
      {},
      {
        "index.d.ts":
          'declare module "ambient" { export class Term { size: number } }\ndeclare module "ambient/addon" { export class Addon { size: number } }',
      },
    ),
    target: { input: "ambient" },
    types: ["Term"],
    use: `import { Term } from "ambient";\n${sizes("new Term()")}`,
  },
  "an ambient subpath": { files: {}, target: { input: "ambient/addon" }, types: ["Addon"] },
  "a global namespace behind a declared module": {
    files: packageOf(
      "canvas",
      {},
      {
        "index.d.ts": `declare namespace draw { class Brush { size: number } interface Studio { Brush: typeof Brush } }
          declare module "canvas" { const studio: draw.Studio; export = studio }
          declare module "canvas/lite" { const studio: Pick<draw.Studio, "Brush">; export = studio }`,
      },
    ),
    target: { input: "canvas" },
    types: ["draw.Brush", "draw.Studio"],
    use: `import studio from "canvas";\n${sizes("new studio.Brush()")}`,
  },
  "globals in a referenced file, behind a declared module that exports nothing": {
    files: packageOf(
      "@types/sdk",
      {},
      {
        "index.d.ts": '/// <reference path="parts.d.ts" />\ndeclare module "sdk" {}',
        "parts.d.ts": "declare class SdkPlayer { size: number }",
      },
    ),
    target: { input: "sdk" },
    types: ["SdkPlayer"],
    use: sizes("new SdkPlayer()"),
  },
  "a package whose main file only lists its modules": {
    files: packageOf(
      "listing",
      { type: "module" },
      {
        "index.d.ts": '/// <reference path="./solids/Cube.d.ts" />\n/// <reference path="./more.d.ts" />',
        "more.d.ts": 'import "./solids/Torus.js";\nexport {};',
        "solids/Cube.d.ts": declare("Cube"),
        "solids/Torus.d.ts": "declare class Torus { size: number }\nexport default Torus;",
        "solids/Unlisted.d.ts": declare("Unlisted"),
      },
    ),
    target: { input: "listing" },
    types: ["Cube", "Torus"],
    use: `import Torus from "listing/solids/Torus.js";\n${sizes("new Torus()")}`,
  },
  "a UMD package": library("umd", `export as namespace Umd;\n${declare("Both")}`, ["Both"]),
  "a function with a namespace": library(
    "factory",
    "declare function make(): make.Made;\ndeclare namespace make { interface Made { size: number } }\nexport = make;",
    ["Made"],
  ),
  "a module whose value has a type from a referenced script": library(
    "dollar",
    '/// <reference path="query.d.ts" />\ndeclare const query: Query;\nexport = query;',
    ["Query"],
    {},
    { "query.d.ts": "interface Query { size: number }" },
  ),
  "a module that declares its classes as globals": library(
    "hoisted",
    "declare global { class Hoisted { size: number } }\ndeclare const all: { Hoisted: typeof Hoisted };\nexport = all;",
    ["Hoisted", "all"],
  ),
  "a CommonJS package with a default export": library("interop", "export default class Interop { size: number }", [
    "Interop",
  ]),
  "a namespace of re-exports": library(
    "starred",
    'export * as parts from "./parts.js";',
    ["parts.Cog"],
    { type: "module" },
    { "parts.d.ts": declare("Cog") },
  ),
  "an interface with a constructor of its name": library(
    "split",
    "export interface Split { size: number }\nexport declare const Split: { new (): Split };",
    ["Split"],
  ),
  "a package with typesVersions": library(
    "versioned",
    "export {};",
    ["Current"],
    { typesVersions: { "*": { "*": ["current/*"] } } },
    { "current/index.d.ts": declare("Current") },
  ),
  "a package that ships TypeScript sources": {
    files: packageOf(
      "sources",
      { type: "module", exports: "./main.ts" },
      { "main.ts": "export class Raw { size = 1 }" },
    ),
    target: { input: "sources" },
    types: ["Raw"],
  },
  "an ES module with export =": {
    ...library("mixed", "declare class Mixed { size: number }\nexport = Mixed;", ["Mixed"], { type: "module" }),
    isFaulty: true,
  },
  "one of Node's modules": {
    files: packageOf(
      "@types/node",
      {},
      { "index.d.ts": 'declare module "node:net" { class Socket { size: number } }' },
    ),
    target: { input: "node:net" },
    types: ["Socket"],
  },
  "a package of chains": {
    files: packageOf(
      "own.autofluent",
      { exports: { "./rules.json": "./rules.json" } },
      { "rules.json": { generator: "autofluent", format: 1, input: "own" } },
    ),
    target: { input: "own.autofluent" },
    types: ["Own"],
  },
  "a module that the project declares": {
    files: {
      "typings/legacy.d.ts": 'declare module "legacy" { export class Old { size: number } }',
      "typings/tsconfig.json": {},
    },
    target: { input: "legacy", tsconfig: "typings/tsconfig.json" },
    types: ["Old"],
    use: `import { Old } from "legacy";\n${sizes("new Old()")}`,
  },
  "a package of global types": {
    files: packageOf(
      "@types/globe",
      {},
      {
        "index.d.ts": '/// <reference path="more.d.ts" />',
        "more.d.ts": "declare namespace globe { class Pin { size: number } }",
      },
    ),
    target: { input: "globe" },
    types: ["globe.Pin"],
    use: sizes("new globe.Pin()"),
  },
  "a package behind pnpm's links": {
    files: {
      ...packageOf(
        "linked",
        {},
        { "index.d.ts": 'import { Base } from "base";\nexport declare class Linked extends Base {}' },
        "node_modules/.pnpm/linked@1/node_modules/linked",
      ),
      ...packageOf("base", {}, { "index.d.ts": declare("Base") }, "node_modules/.pnpm/linked@1/node_modules/base"),
    },
    target: { input: "linked" },
    types: ["Linked"],
    use: `import { Linked } from "linked";\n${sizes("new Linked()")}`,
  },
  "a file inside a package": { files: {}, target: { input: "node_modules/linked/index.d.ts" }, types: ["Linked"] },
  "TypeScript files of every suffix": {
    files: {
      "ts/a.ts": "export class A { size = 1 }",
      "ts/b.d.ts": declare("B"),
      "ts/c.mts": "export class C { size = 1 }",
      "ts/d.d.cts": declare("D"),
      "ts/e.tsx": "export class E { size = 1 }",
    },
    target: { input: ["ts/a.ts", "./ts/b.d.ts", "ts/c.mts", "ts/d.d.cts", "ts/e.tsx"] },
    types: ["A", "B", "C", "D", "E"],
    use: `import { C } from "../ts/c.mjs";\n${sizes("new C()")}`,
  },
  "a folder, less a negation": { files: {}, target: { input: ["ts", "!ts/*.d.*"] }, types: ["A", "C", "E"] },
  "a pattern of files, in a folder with brackets": {
    files: { "[id]/a.ts": "export class A { size = 1 }", "[id]/sub/b.ts": "export class B { size = 1 }" },
    target: { input: "[id]/*.ts" },
    types: ["A"],
  },
  "JavaScript with JSDoc": {
    files: {
      "js/esm.js": "export class Doc {\n  /** @param {number} size */\n  constructor(size) { this.size = size; }\n}",
    },
    target: { input: "js/esm.js" },
    types: ["Doc"],
    use: `import { Doc } from "../js/esm.js";\n${sizes("new Doc(1)")}`,
  },
  "CommonJS with JSDoc": {
    files: { "js/old.cjs": "exports.Old = class Old {\n  /** @type {number} */\n  size = 1;\n};" },
    target: { input: "js/old.cjs" },
    types: ["Old"],
    use: `import { Old } from "../js/old.cjs";\n${sizes("new Old()")}`,
  },
  "JavaScript beside its declarations": {
    files: { "js/typed.js": "export class Loose { size }", "js/typed.d.ts": declare("Typed") },
    target: { input: "js/typed.js" },
    types: ["Typed"],
  },
  "a script": {
    files: { "script.d.ts": "declare class Everywhere { size: number }" },
    target: { input: "script.d.ts" },
    types: ["Everywhere"],
    use: sizes("new Everywhere()"),
  },
  "recursive types in a cycle of imports": {
    files: {
      "cycle/a.ts":
        'import type { B } from "./b.js";\nexport * from "./b.js";\nexport interface A<T> { b: B; next: A<A<T>>; size: number }',
      "cycle/b.ts":
        'import type { A } from "./a.js";\nexport * from "./a.js";\ntype Json = string | Json[] | { [key: string]: Json };\nexport interface B { a: A<B>; json: Json }',
    },
    target: { input: "cycle/a.ts" },
    types: ["A", "B"],
    use: `import type { A } from "../cycle/a.js";\ndeclare const a: A<1>;\n${sizes("a")}\nfluent(a.b).json([{ a: ["b"] }]);`,
  },
  "a compiler library": {
    files: {},
    target: { input: "lib:dom", include: ["URL"] },
    types: ["URL"],
    use: 'fluent(new URL("a:b")).hash("c");',
  },
};
