import { HEADER, STAMP } from "fluent-extensions/definitions";
import { describe, expect, test } from "vitest";
import { extensionsReader } from "../../src/extensions/extensions.js";
import { checkOptions } from "../../src/options.js";
import { load, project } from "../support/project.js";
import { compileWith, extendOf } from "./support/project.js";

const read = (...listed: string[]) => extensionsReader(listed, project.dir, false);

function output(name: string, extensions: object | undefined, dialect = {}, source = ""): string {
  const manifest = { ...STAMP, dialect, steps: {}, extensions };
  project.write({ [`${name}/extend.js`]: `${HEADER}\n${source}`, [`${name}/steps.json`]: manifest });
  return `./${name}/extend.js`;
}

test.each([
  ["three.autofluent/extend", /expected a list of modules.*\s+→ at extensions/],
  [true, /expected a list of modules/],
  [[/extend/], /expected the name or path of a module.*\s+→ at extensions\[0]/],
  [[""], /expected the name or path of a module/],
])("extensions: %j is refused", (extensions, message) => {
  expect(() => checkOptions({ extensions })).toThrow(message);
});

test.each([
  ["gone.autofluent/extend", /lists "gone.autofluent\/extend", which cannot be found from .*package is installed/],
  ["./gone/extend.js", /cannot be found from .*generated with --extend/],
  ["./plain/index.js", /leads to .*index\.js\. It has to lead to a generated extend\.js/],
  ["./own/extend.js", /has to lead to a generated extend\.js/],
  ["./bare/extend.js", /steps\.json is missing\. Generate the output again/],
  [
    output("edited", undefined, {}, "const steps = { withA() { return 1; } };"),
    /methods cannot be read from .*Generate/,
  ],
  ["./broken/extend.js", /Cannot use .*steps\.json\. Generate it again/],
  [output("dangling", { withA: "a" }), /Cannot use .*steps\.json[^]*withA refers to a step/],
])("%s cannot be listed", (specifier, message) => {
  project.write({
    "own/extend.js": "export {};",
    "bare/extend.js": HEADER,
    "broken/extend.js": HEADER,
    "broken/steps.json": "{",
  });
  expect(() => read(specifier)().modules[0].steps).toThrow(message);
});

test.each(["plain", "routed"] as const)(
  "without their list in steps.json, the %s methods are read from extend.js",
  (name) => {
    const { dialect } = JSON.parse(project.read(`${name}/steps.json`));
    const earlier = output(`earlier-${name}`, undefined, dialect, project.read(`${name}/extend.js`));
    const { steps } = read(extendOf(name))().modules[0];
    expect(steps.size).toBeGreaterThan(15);
    expect(read(earlier)().modules[0].steps).toEqual(steps);
  },
);

test.each([
  ["o.setPosition(1)", true],
  ["o?.\n  withTitle(1)", true],
  ['o["$addTo"](list)', true],
  ['import "./chains/extend.js"', true],
  ["o.setAttribute(1); o.setPositions(2); withTitle(3)", false],
])("a bundler's filter gives %j to the plugin: %s", (code, expected) => {
  expect(read(extendOf("plain"))().hint.test(code)).toBe(expected);
});

test("an output that is generated again is read again", () => {
  const current = read(output("growing", {}).replace(".js", ""));
  expect(current().occurIn("o.paintRed()")).toBe(false);
  output("growing", { paintRed: { kind: "call", method: "red" } });
  expect(current().occurIn("o.paintRed()")).toBe(true);
});

describe("a name that two listed modules have", () => {
  const event = (via: string, member: string, key: string) => ({ kind: "event", routes: [{ via, member, key }] });
  const listed = [
    output(
      "first",
      {
        withName: { kind: "assign", property: "name" },
        withPositionX: { kind: "assign", property: "positionX" },
        whenEnd: event("viaTarget", "addEventListener", "end"),
        whenMove: event("viaTarget", "addEventListener", "move"),
        whenKeyUp: event("viaTarget", "addEventListener", "keyUp"),
      },
      { containers: [{ add: "append", remove: "drop", children: "nodes" }] },
    ),
    output(
      "second",
      {
        withName: { kind: "assign", property: "name" },
        withPositionX: { kind: "assign", path: ["position"], property: "x" },
        whenEnd: event("viaEmitter", "on", "end"),
        whenMove: event("viaListener", "addEventListener", "move"),
        whenKeyUp: event("viaListener", "addEventListener", "key-up"),
      },
      {
        containers: [{ add: "add", remove: "drop", children: "items" }],
        setterRoute: { method: "set", marker: "_set" },
      },
    ),
  ];
  const compiled = async (call: string) =>
    load<any>((await compileWith(listed, `export default (o, ...args) => o.${call};`)).code).default;
  const instance = (members: object) => Object.assign(new (class {})(), members) as any;

  test("goes by the object's members", async () => {
    const move = await compiled("withPositionX(1)");
    expect({ ...move(instance({ positionX: 0 })) }).toEqual({ positionX: 1 });
    expect({ ...move(instance({ position: { x: 0 } })) }).toEqual({ position: { x: 1 } });
  });

  test.each([{}, { positionX: 0, position: { x: 0 } }])("throws for the members %j", async (members) => {
    const move = await compiled("withPositionX(1)");
    expect(() => move(instance(members))).toThrow(
      /o\.positionX = value in \.\/first.*o\.position\.x.*autofluent generate/,
    );
  });

  test("subscribes, assigns and adds in the way of each object's library", async () => {
    const calls: unknown[] = [];
    const spy = (name: string) => (key: unknown) => calls.push(`${name} ${String(key)}`);
    const run = await compiled('whenEnd(() => {}).withName("a").$add(1)');
    run(instance({ addEventListener: spy("listen"), append: spy("append"), drop: true, nodes: [] }));
    run(instance({ on: spy("on"), set: spy("set"), _set: true, add: spy("add"), drop: true, items: [] }));
    expect(calls).toEqual(["listen end", "append 1", "on end", "set name", "add 1"]);
  });

  test("has once also where only one of the libraries has its own", async () => {
    const listeners: (() => void)[] = [];
    let count = 0;
    const target = instance({ addEventListener: (_: string, listener: () => void) => listeners.push(listener) });
    (await compiled("whenMove(...args)"))(target, () => count++, { once: true });
    for (const listener of [...listeners, ...listeners]) listener();
    expect(count).toBe(1);
  });

  test("stops the build if no member can tell", async () => {
    await expect(compiled("whenKeyUp(f)")).rejects.toThrow(/whenKeyUp is .*"keyUp".*"key-up".*autofluent generate/);
  });
});
