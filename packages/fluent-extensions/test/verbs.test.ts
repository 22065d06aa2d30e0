import { fluent } from "fluent-extensions";
import { BaseChain } from "fluent-extensions/runtime";
import { describe, expect, test, vi } from "vitest";

describe("fluent", () => {
  test.each([[{}], [0], [""], [false], [Number.NaN]])("wraps %j itself", (value) => {
    expect(fluent(value).$value).toBe(value);
  });

  test.each([null, undefined])("gives no chain for %s", (value) => {
    expect(fluent(value)).toBeUndefined();
  });

  test("awaiting a chain calls nothing", async () => {
    const job = Promise.resolve(1);
    const then = vi.spyOn(job, "then");
    const chain = fluent(job);
    expect(await Promise.resolve(chain)).toBe(chain);
    expect(then).not.toHaveBeenCalled();
  });
});

test("$tap runs at once on the object and drops the result", () => {
  const chain = fluent([3, 1]);
  const action = vi.fn((_list: number[]) => "dropped");
  expect(chain.$tap(action)).toBe(chain);
  expect(action.mock.calls[0]?.[0]).toBe(chain.$value);
});

test("$map goes on with the result, unless there is none", () => {
  const chain = fluent({ size: 0 });
  expect(chain.$map((box) => box.size).$value).toBe(0);
  expect([chain.$map(() => null), chain.$map(() => undefined)]).toEqual([undefined, undefined]);
  expect(chain.$value).toEqual({ size: 0 });
});

test("$use goes on with this chain, whatever the piece returns", () => {
  const chain = fluent({ size: 0 });
  expect(chain.$use((c) => c.$set({ size: 1 }).$map(String))).toBe(chain);
  expect(chain.$value.size).toBe(1);
});

test.each([
  [1, ["yes", "alone"]],
  [0, ["no"]],
  [() => false, ["yes", "alone"]],
])("$if(%s) takes the branch that an if statement would", (condition, expected) => {
  const chain = fluent<string[]>([])
    .$if(
      condition,
      (c) => c.$add("yes"),
      (c) => c.$add("no"),
    )
    .$if(condition, (c) => c.$add("alone"));
  expect(chain.$value).toEqual(expected);
});

test.each([0, "", false, Number.NaN, null, undefined])("$ifDefined(%j) runs unless the value is missing", (value) => {
  const chain = fluent({});
  const piece = vi.fn();
  expect(chain.$ifDefined(value, piece)).toBe(chain);
  expect(piece.mock.calls).toStrictEqual(value == null ? [] : [[chain, value]]);
});

test("$each takes items one at a time from any iterable", () => {
  const log: string[] = [];
  function* letters() {
    for (const letter of "ab") {
      log.push(`yield ${letter}`);
      yield letter;
    }
  }
  fluent(log).$each(letters(), (c, letter, index) => c.$add(`${index}${letter}`));
  expect(log).toEqual(["yield a", "0a", "yield b", "1b"]);
});

describe("$in", () => {
  test("descends by key or by function, and comes back", () => {
    const chain = fluent({ a: { n: 0, b: { n: 0 } } });
    const after = chain
      .$in("a", (a) => a.$set({ n: 1 }))
      .$in(
        (o) => o.a.b,
        (b) => b.$set({ n: 2 }),
      );
    expect(after).toBe(chain);
    expect(chain.$value).toEqual({ a: { n: 1, b: { n: 2 } } });
  });

  test("names what is missing, and does not run the piece", () => {
    const piece = vi.fn();
    const chain = fluent<{ shadow?: object; map: object | null }>({ map: null });
    expect(() => chain.$in("shadow", piece)).toThrow(new TypeError("$in: shadow is undefined"));
    expect(() => chain.$in((o) => o.map, piece)).toThrow(/^\$in: .*o\.map is null$/);
    expect(piece).not.toHaveBeenCalled();
  });

  test("and $map keep a generated package's members", () => {
    class Generated extends BaseChain {}
    const piece = vi.fn();
    expect(new Generated({ a: {} }).$in("a", piece).$map(() => 1)).toBeInstanceOf(Generated);
    expect(piece).toHaveBeenCalledExactlyOnceWith(expect.any(Generated));
  });
});

describe("$set", () => {
  test("assigns in order, through setters, symbols and undefined included", () => {
    const mark = Symbol("mark");
    const writes: unknown[] = [];
    const target: { a?: number | undefined; b?: number; [mark]?: number } = {};
    const recorder = new Proxy(target, { set: (_, key, value) => writes.push([key, value]) > 0 });
    fluent(recorder).$set({ b: 1, a: undefined, [mark]: 2 });
    expect(writes).toEqual([
      ["b", 1],
      ["a", undefined],
      [mark, 2],
    ]);
  });

  test("never changes a prototype", () => {
    const user = fluent({ name: "" }).$set(JSON.parse('{ "__proto__": { "admin": true }, "name": "a" }')).$value;
    expect(Object.getPrototypeOf(user)).toBe(Object.prototype);
    expect(Reflect.ownKeys(user)).toEqual(["name"]);
    expect(user.name).toBe("a");
    expect("admin" in user).toBe(false);
  });

  test("leaves out what the values inherit", () => {
    expect(fluent({ n: 0 }).$set(Object.create({ n: 1 })).$value).toEqual({ n: 0 });
  });

  test("fails on a frozen object, as the assignment does", () => {
    expect(() => fluent<{ n: number }>(Object.freeze({ n: 0 })).$set({ n: 1 })).toThrow(TypeError);
  });

  test("follows a package's setter route on the objects that have its marker", () => {
    class Routed extends BaseChain {
      override get $$dialect() {
        return { setterRoute: { method: "set", marker: "dirty" } };
      }
    }
    const set = vi.fn();
    expect(new Routed({ set, dirty: false }).$set({ fill: "red" }).$value).not.toHaveProperty("fill");
    expect(new Routed({ set }).$set({ fill: "blue" }).$value).toHaveProperty("fill", "blue");
    expect(set.mock.calls).toEqual([["fill", "red"]]);
  });
});

test("$call passes the receiver and the arguments as given", () => {
  const object = { run: vi.fn((..._args: unknown[]) => "dropped") };
  const chain = fluent(object);
  expect(chain.$call("run", chain, undefined)).toBe(chain);
  expect(object.run.mock.calls).toStrictEqual([[chain, undefined]]);
  expect(object.run.mock.contexts[0]).toBe(object);
});

describe("an error passes through unchanged", () => {
  const fault = { reason: "not even an Error" };
  const fail = (): never => {
    throw fault;
  };
  const chain = fluent(Object.defineProperty({ fail, inner: {}, size: 0 }, "size", { set: fail }));

  test.each(
    Object.entries({
      $tap: () => chain.$tap(fail),
      $map: () => chain.$map(fail),
      $use: () => chain.$use(fail),
      $if: () => chain.$if(true, fail),
      $ifDefined: () => chain.$ifDefined(1, fail),
      $each: () => chain.$each([1], fail),
      $in: () => chain.$in("inner", fail),
      $set: () => chain.$set({ size: 1 }),
      $call: () => chain.$call("fail"),
    }),
  )("%s", async (_, step) => {
    await expect(Promise.resolve().then<unknown>(step)).rejects.toBe(fault);
  });
});
