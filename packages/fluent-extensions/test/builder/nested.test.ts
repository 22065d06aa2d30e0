import fc from "fast-check";
import { type Builder, builder, lazy } from "fluent-extensions/builder";
import { describe, expect, test, vi } from "vitest";
import { Account, type Address, anAddress, aUser, type Menu } from "./models.js";

const numbered = () =>
  builder<Address>()
    .city("Bergen")
    .street(lazy(({ sequence }) => `No. ${sequence}`));

test("nested builders are built afresh, in arrays too", () => {
  const address = numbered();
  const users = aUser
    .address(address)
    .previous([address, lazy(() => address)])
    .$buildMany(2);
  const streets = users.flatMap((user) => [user.address, ...(user.previous ?? [])]).map(({ street }) => street);
  expect(streets).toEqual(["No. 1", "No. 2", "No. 3", "No. 4", "No. 5", "No. 6"]);
});

test("builders and lazy values from another copy of the package are recognised", async () => {
  vi.resetModules();
  const copy = await import("fluent-extensions/builder");
  expect(copy.builder).not.toBe(builder);
  const address = copy
    .builder<Address>()
    .street(lazy(() => "A"))
    .city("B");
  expect(
    aUser
      .address(address)
      .$in("address", (a) => a.city("C"))
      .$build().address,
  ).toEqual({ street: "A", city: "C" });
});

describe("$in", () => {
  const inOslo = (address: Builder<Address>) => address.city("Oslo");

  test("a nested builder's lazy values see the override, also behind a lazy value", () => {
    const address = anAddress.street(lazy(({ value }) => `${value.city} Road`));
    for (const given of [address, lazy(() => address)]) {
      expect(aUser.address(given).$in("address", inOslo).$build().address.street).toBe("Oslo Road");
    }
  });

  test("an object is copied for each build, with its class", () => {
    class Home {
      street = "A";
      city = "B";
    }
    const home = Object.freeze(new Home());
    const [first, second] = aUser.address(home).$in("address", inOslo).$buildMany(2);
    expect(first?.address).toStrictEqual(Object.assign(new Home(), { city: "Oslo" }));
    expect(first?.address).not.toBe(second?.address);
    expect(home.city).toBe("B");
  });

  test("a property that is not set starts from nothing", () => {
    expect(aUser.$in("office", (a) => a.street("A").city("B")).$build().office).toEqual({ street: "A", city: "B" });
  });

  test("an instance's own default is the start, and the sequence goes on", () => {
    const accounts = builder(() => new Account()).$in("address", (a) =>
      a.city(lazy(({ sequence }) => `City ${sequence}`)),
    );
    expect(accounts.$buildMany(2)[1]?.address).toEqual({ street: "Main Street", city: "City 2" });
  });
});

describe("$append", () => {
  test("makes a menu with sub-menus", () => {
    const aMenu = (title: string) => builder<Menu>().title(title).items([]);
    const recent = aMenu("Recent").$append("items", aMenu("a.txt"));
    expect(aMenu("File").$append("items", { title: "New", items: [] }).$append("items", recent).$build()).toEqual({
      title: "File",
      items: [
        { title: "New", items: [] },
        { title: "Recent", items: [{ title: "a.txt", items: [] }] },
      ],
    });
  });

  test("adds to an instance's own list", () => {
    const anAccount = builder(() => new Account())
      .$append("history", "paid")
      .$append(
        "history",
        lazy(({ value }) => value.owner),
      );
    expect(anAccount.$buildMany(2)[1]?.history).toEqual(["opened", "paid", "nobody"]);
  });
});

test("any series of calls, from any earlier builder, builds what plain statements make", () => {
  type Model = { list: number[]; inner: Record<string, number> };
  const step = fc.record({
    verb: fc.constantFrom("list", "inner", "$append", "$in"),
    from: fc.nat(),
    key: fc.constantFrom("a", "b", "c"),
    n: fc.nat(9),
    isLazy: fc.boolean(),
  });
  const property = fc.property(fc.array(step, { maxLength: 20, size: "max" }), fc.boolean(), (steps, isInstance) => {
    const initial = (): Model => ({ list: [0], inner: { a: 0 } });
    const made: [any, Model][] = [[isInstance ? builder(initial) : builder<Model>().$set(initial()), initial()]];
    for (const { verb, from, key, n, isLazy } of steps) {
      const [b, before] = made[from % made.length] as [any, Model];
      const given = (value: unknown) => (isLazy ? lazy(() => value) : value);
      const { list, inner } = before;
      if (verb === "list") made.push([b.list(given([n])), { list: [n], inner }]);
      if (verb === "inner") made.push([b.inner(given({ [key]: n })), { list, inner: { [key]: n } }]);
      if (verb === "$append") made.push([b.$append("list", given(n)), { list: [...list, n], inner }]);
      if (verb === "$in")
        made.push([b.$in("inner", (i: any) => i[key](given(n))), { list, inner: { ...inner, [key]: n } }]);
    }
    for (const [b, expected] of made) expect(b.$buildMany(2)).toStrictEqual([expected, expected]);
  });
  fc.assert(property, { seed: 7, numRuns: 200 });
});
