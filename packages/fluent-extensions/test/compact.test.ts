import { inspect } from "node:util";
import { expect, test } from "vitest";
import { BaseChain, compactChain } from "../src/runtime.js";

function createFluent(): (value: unknown) => any {
  const rules = [
    ["doList", "call", "list", "*"],
    ["", "assign", "*"],
  ] as const;
  const Chain = compactChain({}, {}, rules, { _depth: [["assign", "a", "b", "depth"]] });
  return (value) => new Chain(value);
}

test("a step comes from a rule or an exception, and works on nested objects and after verbs", () => {
  const { $value } = createFluent()({ list: [], a: { b: {} } })
    .size(1)
    .doListPush(2, 3)
    ._depth(4)
    .$in("a", (a: any) => a.size(5));
  expect($value).toEqual({ size: 1, list: [2, 3], a: { size: 5, b: { depth: 4 } } });
});

test("a step is made once, and is not enumerable", () => {
  const fluent = createFluent();
  expect(fluent({}).size).toBe(fluent([]).size);
  const keys = [];
  for (const key in fluent({})) keys.push(key);
  expect(keys).toEqual(["$value"]);
});

test.each(["then", "toJSON", "$$typeof", "$unknown", "__v_isRef", "_private", Symbol.iterator])(
  "%s is no step",
  (name) => {
    expect(createFluent()({})[name]).toBeUndefined();
  },
);

test("a chain is an ordinary object to the language", async () => {
  const object = { size: 1 };
  const chain = createFluent()(object);
  expect(await Promise.resolve(chain)).toBe(chain);
  expect([String(chain), JSON.stringify(chain)]).toEqual(["[object Object]", '{"$value":{"size":1}}']);
  expect(inspect(chain)).toContain("size: 1");
  expect(chain.__proto__).toBe(Object.getPrototypeOf(chain));
  expect(chain instanceof BaseChain).toBe(true);
  expect(object).toEqual({ size: 1 });
});
