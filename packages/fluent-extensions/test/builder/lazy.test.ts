import { faker } from "@faker-js/faker/locale/en";
import { builder, lazy } from "fluent-extensions/builder";
import { describe, expect, test, vi } from "vitest";
import { Account, anAddress, aUser } from "./models.js";

// The two read pending properties in different ways.
describe.each(["a plain object", "an instance"])("on %s", (kind) => {
  const start = <T extends object>() => (kind === "an instance" ? builder(() => ({}) as T) : builder<T>());
  const numbers = () => start<{ a: number; b: number; c: number }>();

  test("a lazy value is computed once for each object, and never if it is replaced", () => {
    const [replaced, kept] = [vi.fn(() => 0), vi.fn(() => 1)];
    const twice = lazy(({ value }: { value: { c: number } }) => value.c + value.c);
    const built = numbers().a(twice).b(twice).c(lazy(replaced)).c(lazy(kept)).$buildMany(3);
    expect(built).toEqual(Array(3).fill({ a: 2, b: 2, c: 1 }));
    expect(kept).toHaveBeenCalledTimes(3);
    expect(replaced).not.toHaveBeenCalled();
  });

  test("the object ends up with ordinary properties", () => {
    const built = numbers()
      .a(lazy(({ value }) => value.c))
      .b(0)
      .c(lazy(() => 3))
      .b(2)
      .$build();
    const plain = Object.getOwnPropertyDescriptors({ a: 3, b: 2, c: 3 });
    expect(Object.getOwnPropertyDescriptors(built)).toEqual(plain);
    expect(Object.keys(built)).toEqual(kind === "a plain object" ? ["a", "b", "c"] : ["b", "c", "a"]);
  });

  test("it can serialise the other properties", () => {
    const signed = start<{ id: number; body: string; title: string }>()
      .id(lazy(({ value }) => value.title.length))
      .body(lazy(({ value }) => JSON.stringify(value)))
      .title(lazy(() => "Hi"));
    expect(JSON.parse(signed.$build().body)).toEqual({ id: 2, title: "Hi" });
    expect(JSON.parse(signed.id(lazy(({ sequence }) => sequence)).$build().body)).toEqual({ id: 2, title: "Hi" });
  });

  test("`value` becomes the object itself, so children can point back to it", () => {
    interface Folder {
      parent?: Folder;
      children: Folder[];
    }
    const aFolder = start<Folder>().children([]);
    const root = aFolder.children(lazy(({ value }) => [aFolder.parent(value)])).$build();
    expect(root.children[0]?.parent).toBe(root);
    const own = aFolder.parent(lazy(({ value }) => value)).$build();
    expect(own.parent).toBe(own);
  });

  test("a cycle names its properties and no others, and an override ends it", () => {
    const cyclic = numbers()
      .a(lazy(({ value }) => value.b))
      .b(lazy(({ value }) => value.c))
      .c(lazy(({ value }) => value.b));
    expect(() => cyclic.$build()).toThrow(new Error("$build: lazy values form a cycle: b -> c -> b"));
    expect(() => cyclic.c(lazy(({ value }) => value.a)).$build()).toThrow("cycle: a -> b -> c -> a");
    expect(() =>
      cyclic
        .c(1)
        .a(lazy(({ value }) => value.a))
        .$build(),
    ).toThrow("cycle: a -> a");
    expect(cyclic.c(1).$build()).toEqual({ a: 1, b: 1, c: 1 });
  });

  test("its error fails the build unchanged, even if another lazy value caught it", () => {
    const error = new Error("No value");
    const failing = numbers()
      .a(lazy(({ value }) => (expect(() => value.b).toThrow(error), 0)))
      .b(
        lazy(() => {
          throw error;
        }),
      )
      .c(0);
    expect(() => failing.$build()).toThrow(error);
  });
});

test("builders from one call of builder() count together, and others apart", () => {
  const start = () => builder<{ id: number; name?: string }>().id(lazy(({ sequence }) => sequence));
  const base = start();
  const built = [base.$build(), base.name("A").$build(), ...base.$extend({}).$buildMany(2), start().$build()];
  expect(built.map(({ id }) => id)).toEqual([1, 2, 3, 4, 1]);
});

test("it reads later overrides, and the very objects that are built", () => {
  const labelled = aUser.name(lazy(({ value }) => `${value.role} in ${value.address.city}`));
  const user = labelled
    .office(lazy(({ value }) => value.address))
    .role("admin")
    .address(anAddress.city("Oslo"))
    .$build();
  expect(user.name).toBe("admin in Oslo");
  expect(user.office).toBe(user.address);
});

test("on an instance it reads defaults, accessors and private state", () => {
  const account = builder(() => new Account())
    .history(lazy(({ value }) => [String(value.balance), value.describe()]))
    .balance(lazy(({ value }) => value.owner.length))
    .$build();
  expect(account.history).toEqual(["6", "nobody: 6"]);
  expect(Object.getOwnPropertyNames(account)).toEqual(Object.getOwnPropertyNames(new Account()));
});

test("an array that it returns is kept, unless it holds something to build", () => {
  const tags = ["shared"];
  expect(aUser.tags(lazy(() => tags)).$build().tags).toBe(tags);
  expect(aUser.tags(lazy(() => [lazy(({ value }) => value.name)])).$build().tags).toEqual(["Ann"]);
});

test("with faker, objects differ from each other and repeat with the seed", () => {
  const aMember = builder<{ born: Date; firstLogin: Date; city: string }>()
    .firstLogin(lazy(({ value }) => faker.date.soon({ days: 30, refDate: value.born })))
    .born(lazy(() => faker.date.birthdate({ refDate: "2030-01-01" })))
    .city(lazy(() => faker.location.city()));
  const sample = () => (faker.seed(7), aMember.$buildMany(20));
  const members = sample();
  expect(new Set(members.map(({ born }) => born.getTime())).size).toBe(20);
  expect(members.filter(({ born, firstLogin }) => firstLogin <= born)).toEqual([]);
  expect(sample()).toEqual(members);
});
