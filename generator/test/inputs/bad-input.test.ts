import { existsSync, truncateSync } from "node:fs";
import { afterAll, describe, expect, test } from "vitest";
import { AutoFluentError, generate } from "../../src/index.js";
import { createSizeGuard } from "../../src/inputs/compile/size-limit.js";
import { autofluent, createProject, expectRefusal, lamp, packageOf } from "../cli/command.js";

const needsGone = {
  "index.d.ts": 'import type { Gone } from "gone";\nexport declare class A { gone: Gone; size: number }',
};
const project = createProject({
  "lamp.ts": lamp,
  "syntax.ts": "export class A {\n  size = 1;\n  oops( {\n}",
  "unresolved.ts": '\nimport { Base } from "./gone.js";\nexport class A extends Base { size = 1 }',
  "empty.ts": "export const answer = 42;",
  "notes.txt": "",
  "big.d.ts": "",
  "imports-big.ts": 'export * from "./big.js";',
  "deep.ts": `export interface A { a: ${"[".repeat(20_000)}${"]".repeat(20_000)} }`,
  "out/index.ts": lamp,
  "bad-json/tsconfig.json": '{\n  "compilerOptions": { "paths" }\n',
  "bad-json/a.ts": lamp,
  "bad-extends/tsconfig.json": { extends: "./gone.json" },
  "bad-extends/a.ts": lamp,
  ...packageOf("@acme/untyped", {}, { "index.js": "" }),
  ...packageOf("mapped", { exports: { ".": "./a.js", "./extra": "./a.js" } }, { "a.d.ts": lamp }),
  ...packageOf("needs-dependency", { dependencies: { gone: "1" } }, needsGone),
  ...packageOf("needs-peer", { peerDependencies: { gone: "1" }, devDependencies: { gone: "1" } }, needsGone),
  ...packageOf("optional", { optionalDependencies: { gone: "1" } }, needsGone),
  ...packageOf(
    "optional-peer",
    { peerDependencies: { gone: "1" }, peerDependenciesMeta: { gone: { optional: true } } },
    needsGone,
  ),
  ...packageOf("dev-types", { devDependencies: { "@types/gone": "1" } }, needsGone),
  ...packageOf("ignored", {}, { "index.d.ts": `// @ts-ignore\n${needsGone["index.d.ts"]}` }),
  ...packageOf("indirect", {}, { "index.d.ts": 'export { A } from "needs-dependency";' }),
});
truncateSync(project.path("big.d.ts"), 50_000_001);
afterAll(() => project.remove());

const run = (input: string | string[]) => generate({ input, out: "out" }, { cwd: project.dir });
const runOn = (file: string, text: string) => project.write({ [file]: text }) && run(file);

test.for([
  ["a missing package", "absent", "Cannot find the package absent. Install it first: npm install absent"],
  ["a missing file", "./src/absent.ts", "Cannot find the file ./src/absent.ts."],
  [
    "a package without types",
    "@acme/untyped",
    "@acme/untyped has no types. Try: npm install --save-dev @types/acme__untyped",
  ],
  ["a syntax error", "syntax.ts", /Cannot read syntax\.ts: syntax\.ts:4: syntax error/],
  [
    "an unresolved import",
    "unresolved.ts",
    'unresolved.ts:2: cannot find the types of "./gone.js", which would become any.',
  ],
  ["an input with nothing to generate", "empty.ts", /Nothing to generate.*empty\.ts/],
  [
    "an input over the size limit",
    "imports-big.ts",
    "imports-big.ts is too large: with its imports it is over the limit of 50 MB.",
  ],
] as const)("the command refuses %s", async ([, input, message]) => {
  expectRefusal(await autofluent(project, "generate", input, "--out", "never"), message);
  expect(existsSync(project.path("never"))).toBe(false);
});

test.for<[string | string[], RegExp | string]>([
  ["absent.js", "named absent.js. If you mean the package, run: npm install absent.js"],
  ["src/absent.ts", "Cannot find a file or an installed package named src/absent.ts."],
  ["notes.txt", "notes.txt is not a TypeScript or JavaScript file."],
  ["./*.mts", "Found no TypeScript or JavaScript files in ./*.mts."],
  ["mapped/exra", 'mapped has no module mapped/exra. Did you mean "mapped/extra"?'],
  [["mapped", "!mapped/typo"], "The input !mapped/typo matches none"],
  ["lib:dmo", 'Did you mean "lib:dom"?'],
  ["node:http", "node:http has no types. Try: npm install --save-dev @types/node"],
  [
    "needs-dependency",
    /^Cannot read needs-dependency: node_modules\/needs-dependency\/index\.d\.ts:1: .* needs-dependency depends on gone, which is not installed\.$/,
  ],
  ["needs-peer", 'cannot find the types of "gone"'],
  ["deep.ts", "The types or imports of deep.ts nest too deeply"],
  ["out/index.ts", "would take the place of the input out/index.ts"],
  ["bad-json/a.ts", /^Cannot read bad-json\/tsconfig\.json:2: /],
  ["bad-extends/a.ts", /^Cannot read bad-extends\/tsconfig\.json.*gone\.json/],
])("refuses %s", ([input, message]) => {
  expect(() => run(input)).toThrow(AutoFluentError);
  expect(() => run(input)).toThrow(message);
});

test("refuses the 20,001st file", () => {
  const count = createSizeGuard("many");
  for (let i = 0; i < 20_000; i++) count(project.path(`${i}.ts`));
  expect(() => count(project.path("last.ts"))).toThrow(
    "many is too large: with its imports it is over the limit of 20,000 files.",
  );
});

test.for(["optional", "optional-peer", "dev-types", "ignored", "indirect"])(
  "only warns of what the package %s does without",
  (input) => {
    expect(run(input).warnings).toEqual([expect.stringContaining('cannot find the types of "gone"')]);
  },
);

describe("an unresolved import in a source file", () => {
  test.for([
    ["an annotation", "a.ts", 'import type { X } from "gone"; export class A { x?: X }'],
    ["an import type", "a.ts", 'export class A { x?: import("gone").X }'],
    ["an inferred property", "a.ts", 'import * as gone from "gone"; export class A { x = gone.make() }'],
    ["a re-export", "a.ts", 'export * from "gone"; export class A { x = 1 }'],
    ["an export of the import", "a.ts", 'import X from "gone"; export { X }; export class A { x = 1 }'],
    ["a reference", "a.ts", '/// <reference types="gone" />\nexport class A { x = 1 }'],
    ["a missing export", "a.ts", 'import type { Gone } from "../lamp.js"; export class A { x?: Gone }'],
    ["JSDoc", "a.js", 'export class A {\n/** @type {import("gone").X} */\nx }'],
    [
      "a constructor's assignment",
      "a.js",
      'import { X } from "gone"; export class A { constructor() { this.x = new X(); } }',
    ],
    ["a required base class", "a.cjs", 'const { X } = require("gone"); exports.A = class A extends X { x = 1 }'],
  ] as const)("is an error in %s", ([, file, text]) => {
    expect(() => runOn(`${file.replace(".", "-")}/${file}`, text)).toThrow(/gone.*, which would become any/i);
  });

  test.for([
    ["for its effect", 'import "./style.css"; export class A { x = 1 }'],
    [
      "in a method's body",
      'import log from "gone"; export class A { run(): void { const l: typeof log = log; l(); } }',
    ],
    ["under an annotation", 'import logo from "./logo.png"; export class A { src: string = logo }'],
  ] as const)("is no fault %s", ([, text]) => {
    expect(runOn("harmless.ts", text)).toMatchObject({ warnings: [], report: { totals: { members: 1 } } });
  });
});

test("warns of a type that nothing declares", () => {
  expect(runOn("undeclared.ts", "export class A<T> { x?: Unknown; y?: T; z = 1 as const }").warnings).toEqual([
    "undeclared.ts:1: cannot find the type Unknown, which becomes any.",
  ]);
});
