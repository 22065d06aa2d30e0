import { manifestOf } from "fluent-extensions/definitions";
import { expect, test } from "vitest";
import { compileSource, IMPORT, project } from "./support/project.js";

/** The chain's line, and those of the helpers after it. */
async function compiledLines(chain: string, header = IMPORT): Promise<string[]> {
  const { code } = await compileSource(`${header}\nconst o = new Widget();\n${chain};`);
  return code.split("\n").slice(2);
}

const compiled = async (chain: string) => (await compiledLines(chain))[0];

test.each([
  ["title(f())", "o.title = f()"],
  ['["data-id"](1)', 'o["data-id"] = 1'],
  ["doFocus(1, [2])", "o.focus(1, [2])"],
  ["doFocus(1, f(), 2)", "_af0 = f(), o.focus(1, _af0, 2)"],
  ["setPosition(1, -2)", "o.position.set(1, -2)"],
  ["childTitle(1)", "o.child.title = 1"],
  ["childChildSize(f())", "_af0 = f(), o.child.child.size = _af0"],
  ["doChildFocus(1)", "o.child.focus(1)"],
  ["setChildPosition(1, 2)", "o.child.position.set(1, 2)"],
  ["whenChildClose(() => {})", 'o.child.on("close", () => {})'],
  ["whenClick(() => {})", 'o.addEventListener("click", () => {})'],
  ["whenClose(() => {})", 'o.on("close", () => {})'],
  ["whenData(() => {})", "o.onData(() => {})"],
  ["whenReady(() => {})", "o.onReadyObservable.add(() => {})"],
  ["whenClose(() => {}, { once: true })", '_af_viaEmitter0(o, "close", () => {}, { once: true })'],
  ["$set({ title: 1, size: 2 })", "o.title = 1, o.size = 2"],
  ['$call("measure", 1)', "o.measure(1)"],
  ["$tap((p) => f(p))", "((p) => f(p))(o)"],
  ["$if(a, (c) => c.title(1), (c) => c.size(2))", "(a) ? ((o.title = 1)) : ((o.size = 2))"],
  ['$in("child", { title: 1 })', '_af0 = _af_present0(o.child, "child"), _af0.title = 1'],
  ["$in((w) => w.a.b, { title: f() })", '_af1 = f(), _af0 = _af_present0(o.a.b, "(w) => w.a.b"), _af0.title = _af1'],
  ["$in(path, { title: 1 })", "_af1 = path, _af0 = _af_nested0(o, _af1), _af0.title = 1"],
  ["$ifDefined(a, (c) => c.title(1))", "_af0 = a, _af0 != null && ((o.title = 1))"],
  ["$ifDefined(a, (c, v) => c.title(v))", "_af0 = a, _af0 != null && ((c, v) => (c.title = v))(o, _af0)"],
  ["title(1).size(2).$value", "o.title = 1, o.size = 2, o"],
])("%s is %s", async (steps, statements) => {
  expect(await compiled(`fluent(o)${steps.startsWith("[") ? "" : "."}${steps}`)).toBe(`(${statements});`);
});

test("names and the setter route come from the output's own steps.json, and a nested object has its own route", async () => {
  const header = 'import { fluent } from "./routed/index.js";';
  expect(await compiledLines("fluent(o).runFocus().title(1).childTitle(2)", header)).toEqual([
    "(o.focus(), _af_set0(o, 1), _af_set0(o.child, 2));",
    'function _af_set0(object, value) { "on" in object ? object.set("title", value) : object.title = value; }',
  ]);
});

test("the setter routes of several packages are tried in turn", async () => {
  const setterRoute = { method: "set", marker: "_set", otherwise: { method: "attr", marker: "attrs" } };
  project.write({
    "routes/index.js": project.read("plain/index.js"),
    "routes/steps.json": manifestOf({ setterRoute }, new Map([["title", [{ operation: "assign", path: ["title"] }]]])),
  });
  expect(await compiledLines("fluent(o).title(f())", 'import { fluent } from "./routes/index.js";')).toEqual([
    "(_af_set0(o, f()));",
    expect.stringContaining(
      '"_set" in object ? object.set("title", value) : "attrs" in object ? object.attr("title", value) : object.title = value',
    ),
  ]);
});

test("chains that follow one another share their variables", async () => {
  const { code } = await compileSource(`${IMPORT}\n${"fluent(new A()).doFocus(f()).doFocus(g());\n".repeat(50)}`);
  expect(code.split("\n")[0]).toBe("var _af0, _af1;");
});

test("a chain of a thousand steps compiles", async () => {
  expect(await compiled(`fluent(o)${".title(1)".repeat(1000)}`)).toBe(
    `(${Array(1000).fill("o.title = 1").join(", ")});`,
  );
});
