// Each verb makes the call that docs/verbs.md gives for it, on the very objects, also reactive and mocked ones.
import { fluent } from "fluent-extensions";
import { BaseChain } from "fluent-extensions/runtime";
import { configure, observable } from "mobx";
import { describe, expect, test, vi } from "vitest";
import { reactive, readonly, shallowReactive, watchSyncEffect } from "vue";

configure({ enforceActions: "never" });

/** Answers every read with another of its kind, as an automatic mock does. */
const deepMock = (): any => new Proxy(() => undefined, { get: () => deepMock(), has: () => true });

const KEY = "key";

function keyOf(this: unknown): unknown {
  return this ?? KEY;
}

describe.each([
  ["an object", {}],
  ["a mock", deepMock()],
  ["a chain", fluent({})],
])("on %s", (_, o) => {
  /** A collection that records its method calls and assignments. */
  function recorded(target: any, calls: unknown[][]) {
    const named = (values: unknown[]) => values.map((value) => (value === o ? "o" : value));
    return new Proxy(target, {
      get: (_, key) =>
        typeof target[key] === "function"
          ? (...args: unknown[]) => (calls.push([key, ...named(args)]), target[key](...args))
          : target[key],
      set: (_, key, value) => calls.push(["=", key, ...named([value])]) > 0,
    });
  }

  test.each<[string, unknown[], () => object, unknown[][]]>([
    ["$addTo", [], () => [], [["push", "o"]]],
    ["$addTo", [], () => new Set(), [["add", "o"]]],
    [
      "$removeFrom",
      [],
      () => [0, o],
      [
        ["indexOf", "o"],
        ["splice", 1, 1],
      ],
    ],
    ["$removeFrom", [], () => new Set(), [["delete", "o"]]],
    ["$isIn", [], () => [], [["includes", "o"]]],
    ["$isIn", [], () => new Set(), [["has", "o"]]],
    [
      "$addTo",
      [KEY],
      () => new Map(),
      [
        ["has", KEY],
        ["set", KEY, "o"],
      ],
    ],
    [
      "$addTo",
      [keyOf],
      () => new Map(),
      [
        ["has", KEY],
        ["set", KEY, "o"],
      ],
    ],
    ["$setIn", [KEY], () => new Map(), [["set", KEY, "o"]]],
    ["$removeFrom", [keyOf], () => new Map(), [["delete", KEY]]],
    ["$isIn", [keyOf], () => new Map(), [["has", KEY]]],
    ["$removeKeyFrom", [], () => new Map(), [["delete", "o"]]],
    ["$isKeyIn", [], () => ({ get() {}, has() {} }), [["has", "o"]]],
    ["$insertIn", [0], () => [], [["splice", 0, 0, "o"]]],
    ["$setInAt", [0], () => [0], [["=", "0", "o"]]],
    ["$indexIn", [], () => [], [["indexOf", "o"]]],
    ["$pushIn", [], () => [], [["push", "o"]]],
    ["$enqueueIn", [], () => [], [["push", "o"]]],
  ])("%s (row %#)", (verb, args, create, expected) => {
    const calls: unknown[][] = [];
    (new BaseChain(o) as any)[verb](...args, recorded(create(), calls));
    expect(calls).toEqual(expected);
  });
});

describe("a mock", () => {
  test("is no chain, and is not even read to find that out", () => {
    const get = vi.fn(() => () => undefined);
    const mock = new Proxy({}, { get });
    const [first, second] = fluent<object[]>([]).$add(mock, fluent(mock)).$value;
    expect([first === mock, second === mock, get.mock.calls.length]).toEqual([true, true, 0]);
  });

  test("can stand for an array, a set or a map", () => {
    const calls: unknown[][] = [];
    const mock: any = new Proxy(
      {},
      {
        get:
          (_, key) =>
          (...args: unknown[]) =>
            void calls.push([key, ...args]),
      },
    );
    fluent(1).$pushIn(mock).$addTo(mock).$setIn(KEY, mock);
    expect(calls).toEqual([
      ["push", 1],
      ["add", 1],
      ["set", KEY, 1],
    ]);
  });
});

test("a chain of another copy of the core, and the stand-in of compiled code, are chains", async () => {
  vi.resetModules();
  const other = await import("../src/index.js");
  const standIn = { $$dialect: true, $value: 2 };
  expect(fluent<number[]>([]).$add(other.fluent(1), standIn).$value).toEqual([1, 2]);
  expect(other.fluent<number[]>([]).$add(fluent(1)).$value).toEqual([1]);
});

describe.each<[string, <T extends object>(value: T) => any]>([
  ["Vue's reactive", reactive],
  ["Vue's shallowReactive", shallowReactive],
  ["MobX's observable", (value) => observable(value)],
])("%s", (_, wrap) => {
  // Vue hands out a proxy of an instance, and MobX keeps it as it is.
  const item = new (class Item {})();

  test.each([[[]], [new Set()]])("holds and drops an object in %o", (empty) => {
    const container = wrap(structuredClone(empty));
    expect(fluent(item).$addTo(container).$isIn(container)).toBe(true);
    expect(fluent(item).$removeFrom(container).$isIn(container)).toBe(false);
  });

  test("works as a list and as a map", () => {
    const [list, map] = [wrap([0, 0]), wrap(new Map())];
    expect(fluent(item).$setInAt(1, list).$indexIn(list)).toBe(1);
    expect(fluent(item).$addTo(item, map).$isKeyIn(map)).toBe(true);
    expect(fluent(item).$removeKeyFrom(map).$isKeyIn(map)).toBe(false);
  });

  test.each([[[item]], [new Set([item])]])(
    "is asked itself as the children of a declared container: %o",
    (children) => {
      class Declared extends BaseChain {
        override get $$dialect() {
          return { containers: [{ add: "attach", remove: "detach", children: "children" }] };
        }
      }
      expect(new Declared(item).$isIn({ attach() {}, detach() {}, children: wrap(children) })).toBe(true);
    },
  );
});

test("Vue sees the writes of $in, and the reads of $isIn", () => {
  const item = {};
  const state = reactive({ view: { size: { width: 0 } }, picked: [] as object[] });
  const seen: unknown[] = [];
  const stop = watchSyncEffect(() => seen.push([state.view.size.width, fluent(item).$isIn(readonly(state).picked)]));
  fluent(state)
    .$in("view.size", { width: 2 })
    .$in("picked", (picked) => picked.$add(item));
  stop();
  expect(seen).toEqual([
    [0, false],
    [2, false],
    [2, true],
  ]);
});
