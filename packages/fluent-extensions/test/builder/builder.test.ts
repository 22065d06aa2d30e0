import { inspect } from "node:util";
import { fluent } from "fluent-extensions";
import { builder, lazy } from "fluent-extensions/builder";
import { describe, expect, test, vi } from "vitest";
import { Account, type Address, anAddress, aUser } from "./models.js";

describe("setters", () => {
  test("the last call wins, and earlier builders stay as they were", () => {
    const inOslo = anAddress.city("Tromsø").city("Oslo");
    expect(inOslo.$build()).toStrictEqual({ street: "Main Street", city: "Oslo" });
    expect(anAddress.$build()).toStrictEqual({ street: "Main Street", city: "Bergen" });
  });

  test("undefined replaces a default", () => {
    expect(aUser.nickname("A").nickname(undefined).$build()).toHaveProperty("nickname", undefined);
    expect(aUser.$build()).not.toHaveProperty("nickname");
  });

  test("a readonly field is set, and a getter is named when the object is built", () => {
    class Base {
      get total() {
        return 0;
      }
    }
    class Order extends Base {
      readonly id: number = 0;
      set discount(_: number) {
        throw new RangeError("too much");
      }
    }
    const anOrder = builder(() => new Order());
    expect(anOrder.id(1).$build().id).toBe(1);
    for (const total of [1, lazy(({ value }) => value.id)]) {
      expect(() => anOrder.total(total).$build()).toThrow(
        "$build: cannot set total, which is a getter without a setter",
      );
    }
    expect(() => anOrder.discount(1).$build()).toThrow("too much");
  });

  test("objects and functions are used as they are", () => {
    const [address, run] = [anAddress.$build(), vi.fn()];
    expect(aUser.address(address).$build().address).toBe(address);
    expect(builder<{ run: () => void }>().run(run).$build().run).toBe(run);
    expect(run).not.toHaveBeenCalled();
  });

  test("arrays are shared neither with the caller nor between objects", () => {
    const row = [1];
    const aGrid = builder<{ rows: number[][] }>().rows([row]).$append("rows", row);
    row.push(2);
    aGrid.$build().rows[0]?.push(3);
    expect(aGrid.$build().rows).toEqual([[1], [1]]);
  });

  test("$set reaches the names that have no method", () => {
    // oxlint-disable-next-line unicorn/no-thenable
    const values = { then: 1, $ref: 2, toString: 3, constructor: 4, [Symbol("tag")]: 5 };
    expect({ ...builder<typeof values>().$set(values).$build() }).toEqual(values);
  });

  test("$set passes over a __proto__ key", () => {
    const address = anAddress
      .$set(JSON.parse('{ "__proto__": { "admin": true }, "city": "Oslo" }') as Address)
      .$build();
    expect(Object.getPrototypeOf(address)).toBe(Object.prototype);
    expect(address.city).toBe("Oslo");
  });

  test("a numeric key is one property however it is spelt", () => {
    expect(builder<{ 0: string[] }>()[0](["a"]).$append(0, "b").$build()).toEqual({ 0: ["a", "b"] });
  });

  test.each([0, 3])("$buildMany(%i)", (count) => {
    expect(new Set(anAddress.$buildMany(count)).size).toBe(count);
  });
});

describe("instances", () => {
  const anAccount = builder(() => new Account());

  test("each is new, and is assigned to through its setters", () => {
    const [first, second] = anAccount.owner("Ann").balance(5).$buildMany(2);
    expect(first).toBeInstanceOf(Account);
    expect(first).not.toBe(second);
    expect(second?.describe()).toBe("Ann: 5");
  });

  test("a setter sees only the final value, and its error passes through", () => {
    expect(
      anAccount
        .balance(Number.NaN)
        .balance(lazy(() => 2))
        .$build().balance,
    ).toBe(2);
    expect(() => anAccount.balance(Number.NaN).$build()).toThrow(new RangeError("The balance must be a number"));
  });

  test("of setters that overlap, the last call wins", () => {
    const aUrl = builder(() => new URL("https://example.com"));
    expect(aUrl.host("a.test:1").port("2").host("b.test:3").$build().host).toBe("b.test:3");
  });

  test("the function gets the sequence", () => {
    expect(
      builder(({ sequence }) => new Date(sequence))
        .$buildMany(2)
        .map(Number),
    ).toEqual([1, 2]);
  });
});

describe("$extend", () => {
  const located = aUser.$extend({ livingIn: (b, city: string) => b.$in("address", (a) => a.city(city)) });

  test("methods survive every kind of call, and see the latest values", () => {
    const user = located
      .name("Bo")
      .$set({ role: "admin" })
      .$append("tags", "a")
      .$in("address", (a) => a.street("Torget"))
      .$extend({ inOslo: (b) => b.livingIn("Oslo") })
      .livingIn("Bodø")
      .inOslo()
      .$build();
    expect(user).toMatchObject({ name: "Bo", role: "admin", tags: ["a"], address: { street: "Torget", city: "Oslo" } });
  });

  test("on other builders, a method's name is still a setter", () => {
    expect(builder<{ livingIn: string }>().livingIn("Oslo").$build()).toEqual({ livingIn: "Oslo" });
  });

  test("a method may take a name that is a setter elsewhere, and return anything", () => {
    expect(aUser.$extend({ city: (b) => b.$build().address.city }).city()).toBe("Bergen");
  });
});

describe("a builder is harmless", () => {
  const compute = vi.fn(() => "Oslo");
  const counted = anAddress.city(lazy(compute));

  test("to await", async () => {
    expect(await Promise.resolve(counted)).toBe(counted);
  });

  test("to log", () => {
    expect(inspect(counted)).toBe("Builder { street, city }");
    expect(inspect(counted, { customInspect: false, showHidden: true, getters: true })).toContain("Builder");
    expect(JSON.stringify([counted, String(counted as unknown), { ...counted }])).toBe('[{},"[object Object]",{}]');
    expect(compute).not.toHaveBeenCalled();
  });

  test("in an assertion that lacks $build: it fails", () => {
    expect(() => expect({ city: "Oslo" }).toEqual(counted)).toThrow("to deeply equal Builder { street, city }");
  });

  test("to pass to a chain", () => {
    expect(fluent<unknown[]>([]).$add(counted).$value[0]).toBe(counted);
  });
});

const untyped: any = aUser.$extend({ admin: (b) => b.role("admin") });

test.each<[string, () => unknown]>([
  ["builder: expected a function that makes an object, but got a value of type Object", () => builder({} as any)],
  ["builder: expected the function to return an object, but got undefined", () => builder((): any => {}).$build()],
  ['lazy: expected a function, but got "Ann"', () => lazy("Ann" as any)],
  ["build: expected a value to set. To get the object, call $build()", () => untyped.build()],
  ["name: expected to be called on a builder, but got undefined", () => ["Ann"].map(untyped.name)],
  ["$set: expected an object, but got null", () => untyped.$set(null)],
  ["$buildMany: -1 is not a count", () => untyped.$buildMany(-1)],
  ["$buildMany: 1.5 is not a count", () => untyped.$buildMany(1.5)],
  ['$append("name"): expected an array, but got "Ann"', () => untyped.$append("name", "B")],
  ['$in("address"): expected a function, but got undefined', () => untyped.$in("address")],
  [
    '$in("address"): expected the function to return a builder, but got undefined',
    () => untyped.$in("address", () => {}),
  ],
  ["that can be copied, but got null", () => untyped.office(null).$in("office", Object)],
  ["that can be copied, but got undefined", () => untyped.office(undefined).$in("office", Object)],
  ["that can be copied, but got a value of type Date", () => untyped.born(new Date()).$in("born", Object)],
  ["$extend: the name admin is taken", () => untyped.$extend({ admin() {} })],
  ["$extend: the name role is taken", () => untyped.$extend({ role() {} })],
  ["$extend: the name $build is reserved", () => untyped.$extend({ $build() {} })],
  ["$extend: expected aged to be a function, but got 5", () => untyped.$extend({ aged: 5 })],
])("refuses: %s", (message, call) => {
  expect(call).toThrow(message);
});
