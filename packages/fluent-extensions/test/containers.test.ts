import fc from "fast-check";
import { fluent } from "fluent-extensions";
import { BaseChain, type Dialect } from "fluent-extensions/runtime";
import { describe, expect, test, vi } from "vitest";

describe.each([
  ["an array", (): string[] | Set<string> => []],
  ["a set", (): string[] | Set<string> => new Set()],
])("%s", (_, create) => {
  test("takes objects and chains through $add", () => {
    expect([...fluent(create()).$add("a", fluent("b")).$add().$value]).toEqual(["a", "b"]);
  });

  test.each(["itself", "as a chain"])("works element-first, given %s", (form) => {
    const container = create();
    const argument = form === "itself" ? container : fluent(container);
    const chain = fluent("a");
    expect(chain.$addTo(argument)).toBe(chain);
    expect([...container, chain.$isIn(argument)]).toEqual(["a", true]);
    fluent("absent").$removeFrom(argument);
    expect([...container]).toEqual(["a"]);
    expect(chain.$removeFrom(argument)).toBe(chain);
    expect([...container, chain.$isIn(argument)]).toEqual([false]);
  });
});

test("$removeFrom takes only the first occurrence out of an array", () => {
  const list = ["a", "b", "a"];
  fluent("a").$removeFrom(list);
  expect(list).toEqual(["b", "a"]);
});

test("$add leaves alone an object that merely has a $value", () => {
  const token = { $value: "#fff" };
  expect(fluent<object[]>([]).$add(token).$value[0]).toBe(token);
});

describe("a container that a package declares", () => {
  class Declared extends BaseChain {
    override get $$dialect(): Dialect {
      return {
        containers: [
          { add: "append", remove: "removeChild", children: "childNodes", variadic: true },
          { add: "addLayer", remove: "removeLayer", children: "getLayers" },
        ],
      };
    }
  }

  test("gets one call if it is variadic, and else one for each child", () => {
    const node = { append: vi.fn(), removeChild: vi.fn(), childNodes: [] };
    const map = { addLayer: vi.fn(), removeLayer: vi.fn(), getLayers: vi.fn() };
    for (const parent of [node, map]) new Declared(parent).$add("a", fluent("b"));
    expect(node.append.mock.calls).toEqual([["a", "b"]]);
    expect(map.addLayer.mock.calls).toEqual([["a"], ["b"]]);
  });

  test("is asked through its own members", () => {
    const map = {
      layers: new Set<string>(),
      addLayer: (layer: string) => map.layers.add(layer),
      removeLayer: (layer: string) => map.layers.delete(layer),
      getLayers() {
        return this.layers;
      },
    };
    expect(new Declared("a").$addTo(map).$isIn(map)).toBe(true);
    expect(new Declared("a").$removeFrom(map).$isIn(map)).toBe(false);
  });
});

describe("maps", () => {
  const user = { id: 7 };
  const idOf = ({ id }: typeof user) => id;

  test("$addTo refuses a key that is there, and $setIn replaces its value", () => {
    const users = new Map<number, typeof user>();
    const other = { id: 7 };
    fluent(user).$addTo(7, users);
    const taken = new Error("$addTo: the map already has the key 7");
    expect(() => fluent(other).$addTo(7, users)).toThrow(taken);
    expect(() => fluent(other).$addTo(idOf, fluent(users))).toThrow(taken);
    expect(users.get(7)).toBe(user);
    fluent(other).$setIn(7, fluent(users));
    expect(users.get(7)).toBe(other);
  });

  test("the key can be computed from the element", () => {
    const users = new Map<number, typeof user>();
    expect(fluent(user).$addTo(idOf, users).$isIn(idOf, users)).toBe(true);
    expect([...users]).toEqual([[7, user]]);
    expect(fluent({ id: 7 }).$removeFrom(idOf, users).$isIn(idOf, users)).toBe(false);
  });

  test("the object can be the key, in a WeakMap too", () => {
    const names = new WeakMap([[user, "a"]]);
    expect(fluent(user).$isKeyIn(names)).toBe(true);
    expect(fluent(user).$removeKeyFrom(names).$removeKeyFrom(names).$isKeyIn(names)).toBe(false);
  });

  test("undefined is a key, and for $setIn a function is too", () => {
    const map = new Map<unknown, typeof user>();
    fluent(user).$addTo(undefined, map).$setIn(idOf, map);
    expect([...map.keys()]).toEqual([undefined, idOf]);
  });
});

describe("arrays", () => {
  test("$pushIn and $enqueueIn append, and $indexIn finds the first", () => {
    const list = ["a"];
    expect(fluent("b").$pushIn(list).$enqueueIn(fluent(list)).$indexIn(list)).toBe(1);
    expect(list).toEqual(["a", "b", "b"]);
    expect(fluent("c").$indexIn(list)).toBe(-1);
  });

  test.each([
    ["$insertIn", 0],
    ["$setInAt", 1],
  ] as const)("%s places the object, or throws a RangeError and changes nothing", (verb, replaced) => {
    const indexes = fc.constantFrom(-1, 0, 1, 2, 3, 4, 0.5, Number.NaN, Infinity);
    const property = fc.property(fc.array(fc.nat(), { maxLength: 3 }), indexes, (before, index) => {
      const list = [...before];
      const step = () => fluent<number>(-7)[verb](index, list);
      const valid = [...before.keys(), ...(replaced ? [] : [before.length])].includes(index);
      if (valid) step();
      else expect(step).toThrow(new RangeError(`${verb}: index ${index} is out of range for length ${before.length}`));
      expect(list).toEqual(valid ? [...before.slice(0, index), -7, ...before.slice(index + replaced)] : before);
    });
    fc.assert(property, { seed: 1, numRuns: 300 });
  });
});

test.each<[string, (chain: BaseChain) => unknown]>([
  ["$add: Date is not a container", (c) => c.$add(1)],
  ["$addTo: Object is not a container", (c) => c.$addTo({ add() {} })],
  ["$addTo: undefined is not a container", (c) => c.$addTo(undefined)],
  ["$addTo: Map is not a container", (c) => c.$addTo(new Map())],
  ["$removeFrom: null is not a container", (c) => c.$removeFrom(null)],
  ["$isIn: String is not a container", (c) => c.$isIn("text")],
  ["$addTo: Array is not a map", (c) => c.$addTo("key", [])],
  ["$setIn: Set is not a map", (c) => c.$setIn("key", new Set())],
  ["$removeKeyFrom: Object is not a map", (c) => c.$removeKeyFrom({})],
  ["$isKeyIn: null is not a map", (c) => c.$isKeyIn(null)],
  ["$insertIn: Set is not an array", (c) => c.$insertIn(0, new Set())],
  ["$setInAt: String is not an array", (c) => c.$setInAt(0, "text")],
  ["$indexIn: Map is not an array", (c) => c.$indexIn(new Map())],
  ["$pushIn: undefined is not an array", (c) => c.$pushIn(undefined)],
  ["$enqueueIn: Object is not an array", (c) => c.$enqueueIn({})],
])("%s", (message, step) => {
  expect(() => step(new BaseChain(new Date()))).toThrow(new TypeError(message));
});

test("the error names a cause for an object without a prototype too", () => {
  expect(() => new BaseChain(1).$addTo(Object.create(null))).toThrow(/^\$addTo: .+ is not a container$/);
});
