import { fluent } from "fluent-extensions";
import { type ExtendedClass, install } from "fluent-extensions/extend";
import { expect, test, vi } from "vitest";

function extended(constructor: unknown, entry: Partial<ExtendedClass> = {}, dialect = {}) {
  const steps = { withName: vi.fn() };
  install(dialect, steps, [{ name: "A", at: [[{ constructor }, "constructor"]], steps: ["withName"], ...entry }]);
  return steps.withName;
}

/** An object with the verbs. */
function create(fields: object = {}, dialect = {}): any {
  class Thing {}
  extended(Thing, {}, dialect);
  return Object.assign(new Thing(), fields);
}

test("methods are like a class's own: hidden from loops, and replaceable", () => {
  class Thing {}
  const value = extended(Thing);
  const descriptor = Object.getOwnPropertyDescriptor(Thing.prototype, "withName");
  expect(descriptor).toEqual({ value, enumerable: false, writable: true, configurable: true });
  expect(Object.keys(Thing.prototype)).toEqual([]);
});

test("installing again, from this copy or another, changes nothing", () => {
  class Thing {}
  extended(Thing);
  const before = Object.getOwnPropertyDescriptors(Thing.prototype);
  extended(Thing);
  expect(Object.getOwnPropertyDescriptors(Thing.prototype)).toEqual(before);
});

test("a member of the library's is neither replaced nor shadowed, and its getter does not run", () => {
  class Base {
    get withName(): never {
      throw new Error("Illegal invocation");
    }
  }
  class Thing extends Base {
    $tap() {
      return "own";
    }
  }
  extended(Thing);
  expect([Object.hasOwn(Thing.prototype, "withName"), new Thing().$tap(), "$use" in Thing.prototype]).toEqual([
    false,
    "own",
    true,
  ]);
});

test.each([true, false])("a subclass has its own package's step, whichever package comes first", (isBaseFirst) => {
  class Base {}
  class Thing extends Base {}
  const [first, second] = (isBaseFirst ? [Base, Thing] : [Thing, Base]).map((each) => extended(each));
  expect(Reflect.get(new Thing(), "withName")).toBe(isBaseFirst ? second : first);
});

test("a class gets the steps of a base that is missing", () => {
  class Thing {}
  const withName = () => {};
  install({}, { withName }, [
    { name: "Base", at: [[{}, "gone", "Base"]], steps: ["withName"] },
    { name: "Thing", at: [[{ Thing }, "Thing"]], extends: ["Base"], without: ["$set"] },
  ]);
  expect([Reflect.get(new Thing(), "withName"), "$set" in new Thing()]).toEqual([withName, false]);
});

test.each([
  Object,
  Function,
  Array,
  Error,
  Promise,
  Uint8Array,
  Object.getPrototypeOf(Uint8Array),
  Intl.Collator,
  (async () => {}).constructor,
  Object.freeze(class Frozen {}.prototype).constructor,
])("$name is left alone", (constructor) => {
  extended(constructor);
  expect("withName" in constructor.prototype).toBe(false);
});

test("the verbs hand over the object itself, and give it back", () => {
  const thing = create({ inner: { deep: {} }, note: vi.fn() });
  const seen = vi.fn();
  const result = thing
    .$tap(seen)
    .$use(seen)
    .$if(1, seen)
    .$if(0, seen)
    .$if(0, () => {}, seen)
    .$each(new Set(["a", "b"]), seen)
    .$in("inner", seen)
    .$in((self: any) => self.inner.deep, seen)
    .$call("note", 1, 2);
  expect(result).toBe(thing);
  expect(seen.mock.calls.map(([, ...rest]) => rest)).toEqual([[], [], [], [], ["a", 0], ["b", 1], [], []]);
  const objects = [thing, thing, thing, thing, thing, thing, thing.inner, thing.inner.deep];
  expect(seen.mock.calls.every(([object], index) => object === objects[index])).toBe(true);
  expect(thing.note).toHaveBeenCalledExactlyOnceWith(1, 2);
  expect(() => thing.$in("absent", seen)).toThrow("$in: absent is undefined");
});

test("$set keeps the prototype, and takes the library's setter route", () => {
  expect(create().$set(JSON.parse('{ "a": 1, "__proto__": {} }')).$set({ b: 2 })).toMatchObject({ a: 1, b: 2 });
  const routed = create({ put: vi.fn() }, { setterRoute: { method: "put", marker: "put" } }).$set({ a: 1 });
  expect(routed.put).toHaveBeenCalledExactlyOnceWith("a", 1);
});

test("an object can join the containers of another package, and maps", () => {
  const thing = create({ id: 7 });
  const containers = [{ add: "hold", remove: "drop", children: "held" }];
  const shelf = create({ hold: vi.fn(), drop: vi.fn(), held: [] }, { containers });
  const map = new Map();
  shelf.$add(fluent(1));
  thing
    .$addTo(shelf)
    .$removeFrom(shelf)
    .$addTo("key", map)
    .$addTo((self: any) => self.id, map);
  expect([shelf.hold.mock.calls, shelf.drop.mock.calls, [...map.keys()]]).toEqual([
    [[1], [thing]],
    [[thing]],
    ["key", 7],
  ]);
  expect(() => thing.$addTo({})).toThrow("$addTo: Object is not a container");
});
