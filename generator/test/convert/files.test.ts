// Imports, encodings and styles: all of a file that is not a run.
import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { convertAll, createShapesProject, EXTEND, FLUENT } from "./project.js";

const LIBRARY = 'import { Item } from "shapes";\n';
const PLAIN = "const a = new Item();\na.size = 2;\na.show();\n";
const CHAIN = "const a = fluent(new Item())\n  .size(2)\n  .doShow().$value;\n";
const IMPORT = 'import { fluent } from "../chains/index.js";\n';
const EXTENDED = 'import "../chains/extend.js";\n';

const inSrc = (files: object) => Object.fromEntries(Object.entries(files).map(([name, text]) => [`src/${name}`, text]));

test("a file keeps its bytes and its style, there and back", { timeout: 60_000 }, () => {
  const [before, after] = [`// café\n${LIBRARY}${PLAIN}`, `// café\n${LIBRARY}${IMPORT}${CHAIN}`];
  const utf16 = (text: string) => Buffer.from(text, "utf16le");
  const forms: Record<string, (text: string) => Buffer> = {
    "crlf.ts": (text) => Buffer.from(text.replaceAll("\n", "\r\n")),
    "mark.ts": (text) => Buffer.from(`\uFEFF${text}`),
    "utf16le.ts": (text) => utf16(`\uFEFF${text}`),
    "utf16be.ts": (text) => utf16(`\uFEFF${text}`).swap16(),
    "utf16-unmarked.ts": utf16,
    "latin1.ts": (text) => Buffer.from(text, "latin1"),
    "no-last-line-end.ts": (text) => Buffer.from(text.trimEnd()),
    "quotes.js": (text) => Buffer.from(text.replaceAll('"', "'").replaceAll(";", "")),
    "tabs.tsx": (text) => Buffer.from(`${text.replaceAll("  ", "\t")}{\n\ta.area();\n}\n`),
    "hashbang.mjs": (text) => Buffer.from(`#!/usr/bin/env node\n${text}`),
    "common.cjs": (text) =>
      Buffer.from(`"use strict";\n${text.replace(/import (.*) from (.*);/g, "const $1 = require($2);")}`),
  };
  const all = (text: string) => Object.fromEntries(Object.entries(forms).map(([name, form]) => [name, form(text)]));
  const shown = (files: object) => Object.entries(files).map(([name, bytes]) => [name, bytes.toString("latin1")]);
  using project = createShapesProject(inSrc(all(before)));
  const stored = () =>
    Object.fromEntries(Object.keys(forms).map((name) => [name, readFileSync(project.path("src", name))]));

  convertAll(project, [FLUENT], 2);
  expect(shown(stored())).toEqual(shown(all(after)));
  convertAll(project, []);
  expect(shown(stored())).toEqual(shown(all(before)));
});

test("imports are added, reused and removed", { timeout: 60_000 }, () => {
  const global = "declare global { var Thing: typeof import('shapes').Item; }\nexport {};\n";
  const withThing = (text: string) => text.replace("Item", "Thing");
  const aliased = IMPORT.replace("fluent", "fluent as on, type ChainOf");
  using project = createShapesProject(
    inSrc({
      "global.d.ts": global,
      "aliased.ts": `${LIBRARY}${aliased}${PLAIN}export type C = ChainOf<Item>;\n`,
      "hidden.ts": `${LIBRARY}${IMPORT}export default fluent;\nexport function f(fluent: 1) {\n${PLAIN}return fluent;\n}\n`,
      "first.ts": `// Licence\n\n/** The thing. */\n${withThing(PLAIN)}`,
      "classic/package.json": {},
      "classic/script.js": withThing(PLAIN),
    }),
  );
  const { files } = convertAll(project, [FLUENT], 2);
  expect(files["aliased.ts"].text).toContain(`${aliased}${CHAIN.replace("fluent", "on")}`);
  expect(files["hidden.ts"].text).toContain(`${IMPORT}${IMPORT.replace("fluent", "fluent as fluent2")}`);
  expect(files["first.ts"].text).toBe(`// Licence\n\n${IMPORT}\n/** The thing. */\n${withThing(CHAIN)}`);
  expect(files["script.js"]).toMatchObject({ isChanged: false, reasons: ["script"] });

  const back = convertAll(project, []).files;
  expect(back["aliased.ts"].text).toContain('import { type ChainOf } from "../chains/index.js";');
  expect(back["hidden.ts"].text).toContain(`${IMPORT}export default`);
  expect(back["first.ts"].text).toBe(`// Licence\n\n/** The thing. */\n${withThing(PLAIN)}`);
});

test("the way back passes noUnusedLocals, and keeps a module a module", { timeout: 60_000 }, () => {
  const chain = "fluent([1]).$add(2);\n";
  using project = createShapesProject(
    {
      "package.json": {},
      ...inSrc({
        "core.ts": `import { fluent } from "fluent-extensions";\n${chain}`,
        "whole.ts": `import * as all from "../chains/compact.js";\nall.${chain}`,
      }),
    },
    { noUnusedLocals: true },
  );
  const expected = { text: "export {};\nconst array = [1];\narray.push(2);\n" };
  expect(convertAll(project, []).files).toMatchObject({ "core.ts": expected, "whole.ts": expected });
});

describe("extension methods, which every file sees", { timeout: 60_000 }, () => {
  const chain = `${LIBRARY}${EXTENDED}const a = new Item().withSize(2);\n`;

  test("nothing is converted if their import would break another file", () => {
    const literal =
      'import type { Material } from "shapes";\nexport const m: Material = { color: "", gloss: 0, opacity: 1 };\n';
    using project = createShapesProject(inSrc({ "main.ts": LIBRARY + PLAIN, "literal.ts": literal }));
    expect(() => convertAll(project, [EXTEND])).toThrow(/would add an error to src\/literal\.ts:2: Type/);
  });

  test("a module that needs the plugin is pointed out", () => {
    using project = createShapesProject({
      "src/main.ts": LIBRARY + PLAIN,
      [EXTEND]: 'throw new Error("Compile it.");\n',
    });
    expect(convertAll(project, [EXTEND]).warnings).toEqual([expect.stringContaining("throws unless it is compiled")]);
  });

  test("a very long run becomes several chains", () => {
    using project = createShapesProject({ "src/main.ts": LIBRARY + PLAIN + "a.show();\n".repeat(2_998) });
    expect(convertAll(project, [EXTEND]).files["main.ts"]).toMatchObject({ converted: 15, steps: 3_000 });
  });

  test.each([
    ["src/untyped.js", "export const grow = (item) => item.withSize(9);\n"],
    ["src/View.vue", "<script setup>item.withSize(9)</script>\n"],
  ])("their import stays for %s", (name, text) => {
    using project = createShapesProject({ "src/main.ts": chain, [name]: text });
    const { files, warnings } = convertAll(project, []);
    expect(files["main.ts"].text).toBe(`${LIBRARY}${EXTENDED}const a = new Item();\na.size = 2;\n`);
    expect(warnings).toEqual([expect.stringContaining(name)]);
  });
});
