import { describe, expect, test } from "vitest";
import { compileSource, IMPORT, load, project } from "./support/project.js";

const CHAIN = "({}).$set({ title: 1 }).$value";

project.write({
  "barrels/named.js": 'export { fluent } from "../plain/index.js"; globalThis.barrelRan = true;',
  "barrels/imported.js": 'import { fluent as f } from "../plain/index.js"; export { f as widgets };',
  "barrels/renamed.js": 'export { widgets as fluent } from "./imported.js";',
  "barrels/star.js": 'export * from "./star.js"; export * from "../plain/index.js";',
  "barrels/own.js": 'export * from "../plain/index.js"; export const fluent = (value) => value;',
  "barrels/kit.js": `export * as widgets from "../plain/index.js"; export * as fluent from "../plain/index.js";
    import * as routed from "../routed/index.js"; export { routed }; export default routed;
    export const options = { fluent: (value) => value };`,
  "barrels/outer.js":
    'export * as kit from "./kit.js"; export { widgets as ui } from "./kit.js"; export * from "./kit.js";',
  "plain/neighbour.js": "export const fluent = (value) => value;",
});

describe("bindings that are followed", () => {
  test.each([
    ['import { fluent as f } from "./plain/index.js";', "f"],
    ['import { "fluent" as f } from "./plain/index.js";', "f"],
    ['import * as all from "./plain/index.js";', "all.fluent"],
    ['import * as all from "./plain/index.js";', 'all["fluent"]'],
    ['import * as all from "./plain/index.js"; const { fluent: f } = all;', "f"],
    [`${IMPORT} const f = fluent, g = f;`, "g"],
    ['import { fluent } from "fluent-extensions";', "fluent"],
    ['import { fluent } from "./barrels/named.js";', "fluent"],
    ['import { fluent } from "./barrels/renamed.js";', "fluent"],
    ['import { fluent } from "./barrels/star.js";', "fluent"],
    ['import { widgets } from "./barrels/kit.js";', "widgets.fluent"],
    ['import { fluent } from "./barrels/kit.js";', "fluent.fluent"],
    ['import { routed as r } from "./barrels/kit.js"; const { fluent } = r;', "fluent"],
    ['import kit from "./barrels/kit.js";', "kit.fluent"],
    ['import { ui } from "./barrels/outer.js";', "ui.fluent"],
    ['import * as all from "./barrels/outer.js";', "all.kit.widgets.fluent"],
    ['import * as all from "./barrels/outer.js"; const { widgets: { fluent } } = all, f = fluent;', "f"],
  ])("%s %s", async (header, callee) => {
    const { code, uncompiled } = await compileSource(`${header}\nexport const result = ${callee}${CHAIN};`);
    expect(uncompiled).toEqual([]);
    expect(code).not.toContain("$set");
    expect(load(code)).toMatchObject({ result: { title: 1 } });
  });
});

describe("look-alikes are untouched", () => {
  test.each([
    `${IMPORT} function f(fluent) { fluent${CHAIN} }`,
    `${IMPORT} { fluent${CHAIN}; function fluent() {} }`,
    `${IMPORT} function f() { fluent${CHAIN}; if (a) { var fluent } }`,
    `${IMPORT} try {} catch ({ fluent }) { fluent${CHAIN} }`,
    `${IMPORT} namespace N { export const fluent = other; fluent${CHAIN} }`,
    `${IMPORT} other.fluent${CHAIN}`,
    `${IMPORT} let f = fluent; f = other; f${CHAIN}`,
    `import * as all from "./plain/index.js"; (all) => all.fluent${CHAIN}`,
    `import { fluent } from "./barrels/own.js"; fluent${CHAIN}`,
    `import { fluent } from "./plain/neighbour.js"; fluent${CHAIN}`,
    `import { options } from "./barrels/kit.js"; options.fluent${CHAIN}`,
    `import { fluent } from "not-installed"; fluent${CHAIN}`,
  ])("%s", async (source) => {
    expect((await compileSource(source, "ts", { compact: false })).code).toBe(source);
  });
});

test("two packages in one file keep their own steps", async () => {
  const other = 'import { fluent as routed } from "./routed/index.js";';
  const { code, uncompiled } = await compileSource(
    `${IMPORT}${other}\nfluent(a).doFocus(); routed(a).runFocus();\nrouted(a).doFocus();`,
  );
  expect(code.match(/\.focus\(\)/g)).toHaveLength(2);
  expect(uncompiled).toMatchObject([{ line: 3, reason: '"doFocus" is not a step of this package' }]);
});

test("the namespaces of one barrel keep their own steps, and no constant holds on to them", async () => {
  const { code, uncompiled } = await compileSource(`import { options, routed, widgets } from "./barrels/kit.js";
    const { fluent } = widgets; fluent(a).doFocus(); routed.fluent(a).runFocus(); options.fluent(a);`);
  expect(uncompiled).toEqual([]);
  expect(code.match(/\.focus\(\)/g)).toHaveLength(2);
  expect(code).not.toContain("= widgets");
});

test.each([
  ['import { widgets } from "./barrels/kit.js"; list.map(widgets.fluent)', "fluent is used as a value"],
  ['import * as all from "./plain/index.js"; start(all)', "the package's namespace is used as a value"],
  ['import * as all from "./plain/index.js"; all[name](o)', "the package's namespace is used as a value"],
  ['import * as all from "./plain/index.js"; export { all }; export default all', undefined],
  ['import * as all from "./plain/neighbour.js"; start(all)', undefined],
])("%s is reported as: %s", async (source, reason) => {
  expect(await compileSource(source)).toMatchObject({ code: source, uncompiled: reason ? [{ reason }] : [] });
});

test("a module that re-exports fluent keeps its side effects", async () => {
  const { code } = await compileSource(`import { fluent } from "./barrels/named.js"; fluent${CHAIN};`, "ts");
  expect(code).toContain('import "./barrels/named.js";');
});

test("and its other imports stay, because JSX uses its factory without naming it", async () => {
  project.write({ "barrels/jsx.js": 'export * from "../plain/index.js"; export const h = (tag) => tag;' });
  const source = `import { fluent, h } from "./barrels/jsx.js"; fluent${CHAIN}; export const tag = <a />;`;
  expect(load((await compileSource(source, "jsx")).code, "jsx")).toMatchObject({ tag: "a" });
});

test("a chain works when a cycle of imports calls it before its module has run", async () => {
  const { code } = await compileSource(`import "./early.js"; ${IMPORT}
    export function build() { return fluent([]).$each([1, 2], (c, item) => c.$add(item)).$value; }`);
  project.write({ "late.js": code, "early.js": 'import { build } from "./late.js"; export const built = build();' });
  expect(load('import "./late.js"; export { built } from "./early.js";')).toMatchObject({ built: [1, 2] });
});

describe("steps.json", () => {
  const compileWith = (folder: string, steps?: string) => {
    project.write({
      [`${folder}/index.js`]: project.read("plain/index.js"),
      ...(steps && { [`${folder}/steps.json`]: steps }),
    });
    return compileSource(`import { fluent } from "./${folder}/index.js"; fluent(new A()).title(1);`);
  };
  const withTitle = (step: object, format = 1): string =>
    JSON.stringify({ generator: "autofluent", format, dialect: {}, steps: { title: step } });

  test("is reported if it is missing", async () => {
    const { uncompiled } = await compileWith("missing");
    expect(uncompiled).toMatchObject([{ reason: `${project.path("missing/steps.json")} is missing` }]);
  });

  test.each([
    ["truncated", "{", /truncated.steps\.json.*SyntaxError/s],
    ["newer", withTitle({ kind: "call", method: "a" }, 2), /update unplugin-autofluent.*reads format 1/s],
    ["unknown", withTitle({ kind: "other" }), /steps\.title\.kind/],
  ])("fails the build if it is %s", async (folder, steps, message) => {
    await expect(compileWith(folder, steps)).rejects.toThrow(message);
  });

  test("is read again after a change, and its names stay text", async () => {
    expect((await compileWith("changing", withTitle({ kind: "assign", property: "a" }))).code).toContain(".a = 1");
    const { code } = await compileWith("changing", withTitle({ kind: "assign", property: '"]; f("\n' }));
    expect(code).toContain(String.raw`["\"]; f(\"\n"] = 1`);
  });
});
