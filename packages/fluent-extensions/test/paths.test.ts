import { fluent } from "fluent-extensions";
import { install } from "fluent-extensions/extend";
import { BaseChain } from "fluent-extensions/runtime";
import { describe, expect, test, vi } from "vitest";

function reached(object: object, path: any): unknown {
  let found: unknown;
  new BaseChain(object).$in(path, (inner: BaseChain) => (found = inner.$value));
  return found;
}

test("$in assigns at the end of a path, and comes back", () => {
  const chain = fluent({ rows: [{ size: { width: 0, height: 0 } }] });
  expect(chain.$in("rows.0.size", { width: 1 }).$in((o) => o.rows[0]?.size, { height: 2 })).toBe(chain);
  expect(chain.$value).toEqual({ rows: [{ size: { width: 1, height: 2 } }] });
});

test("each link is read once, in order", () => {
  const reads: unknown[] = [];
  const endless: object = new Proxy({}, { get: (_, key) => (reads.push(key), endless) });
  reached(endless, "a.b.c");
  expect(reads).toEqual(["a", "b", "c"]);
});

test.each([
  ["a.b", { "a.b": "key", a: { b: "path" } }],
  ["a.b", Object.create({ "a.b": "key", a: { b: "path" } })],
  ["a.b.c", { "a.b": { c: "key" }, a: { "b.c": "shorter first key" } }],
  ["a.b.c", { a: { "b.c": "key", b: { c: "path" } } }],
  ["a..", { a: { "": { "": "key" } } }],
  ["", { "": "key" }],
  [1.5, { 1.5: "key" }],
  [Symbol.iterator, { [Symbol.iterator]: "key" }],
])("the longest key wins in %s", (path, object) => {
  expect(reached(object, path)).toBe("key");
});

test("a path can pass through a primitive", () => {
  expect(reached({ name: "Ann" }, "name.length.toFixed.name")).toBe("toFixed");
});

test.each([
  ["a.b.c", {}, "a is undefined"],
  ["a.b.c", { a: { b: null } }, "a.b is null"],
  ["a.b.c", { a: { b: {} } }, "a.b.c is undefined"],
  ["a.b", { "a.b": undefined, a: { b: {} } }, "a.b is undefined"],
])("%s names the link that is missing in %j", (path, object, message) => {
  expect(() => reached(object, path)).toThrow(new TypeError(`$in: ${message}`));
});

describe("prototypes", () => {
  class Model {
    inner = {};
  }

  test.each([
    ["__proto__"],
    [["__proto__"]],
    ["inner.__proto__"],
    ["__proto__.toString"],
    ["constructor.prototype"],
    ["inner.constructor.prototype.valueOf"],
  ])("%j is refused", (path: any) => {
    const step = () => new BaseChain(new Model()).$in(path, { polluted: true });
    expect(step).toThrow(new TypeError(`$in: ${path} leads into a prototype`));
    expect("polluted" in new Model()).toBe(false);
  });

  test("a __proto__ key among the values is passed over", () => {
    const { inner } = fluent(new Model()).$in("inner", JSON.parse('{ "__proto__": { "a": 1 }, "b": 2 }')).$value;
    expect([Object.getPrototypeOf(inner), inner]).toEqual([Object.prototype, { b: 2 }]);
  });

  test("data may have a key of that name, and a class can be asked for its own", () => {
    expect(reached({ car: { prototype: "P1" } }, "car.prototype")).toBe("P1");
    expect(reached(Model, "prototype")).toBe(Model.prototype);
  });
});

test("a second argument that is neither a piece nor values is an error", () => {
  for (const change of [undefined, null, 1] as any[]) {
    expect(() => new BaseChain({ a: {} }).$in("a", change)).toThrow(TypeError);
  }
});

test("values follow the setter route of the nested object, in chains and as extension methods", () => {
  const setterRoute = { method: "set", marker: "dirty" };
  class Routed extends BaseChain {
    override get $$dialect() {
      return { setterRoute };
    }
  }
  class Group {
    first = { shape: { dirty: false, set: vi.fn() } };
  }
  install({ setterRoute }, {}, [{ name: "Group", at: [[{ Group }, "Group"]] }]);
  const group: any = new Group();
  new Routed(group).$in("first.shape", { fill: "red" });
  const piece = vi.fn();
  expect(group.$in("first.shape", { fill: "blue" }).$in("first.shape", piece).$ifDefined(0, piece)).toBe(group);
  expect(group.first.shape.set.mock.calls).toEqual([
    ["fill", "red"],
    ["fill", "blue"],
  ]);
  expect(piece.mock.calls).toEqual([[group.first.shape], [group, 0]]);
});
