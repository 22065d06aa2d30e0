// Compiled, never run. Each `@ts-expect-error` is a call that has to be rejected.
import { type Builder, builder, type Lazy, lazy } from "fluent-extensions/builder";
import type { Same } from "fluent-extensions/runtime";
import { Account, type Address, aUser, anAddress, type Menu, type User } from "../models.js";

declare function typeOf<A>(actual: A): { is<E>(...proof: Same<A, E> extends true ? [] : [never]): void };

// Setters
typeOf(aUser.$build()).is<User>();
typeOf(aUser.$buildMany(2)).is<User[]>();
aUser.nickname("A").nickname(undefined).role("admin").id(1);
// @ts-expect-error: wrong type
aUser.name(1);
// @ts-expect-error: not in the union
aUser.role("owner");
// @ts-expect-error: required
aUser.name(undefined);
// @ts-expect-error: no such property
aUser.surname("A");
// @ts-expect-error: no value
aUser.nickname();
// @ts-expect-error: a builder does not change
aUser.name = builder<User>().name;
// @ts-expect-error: a function is a value
aUser.name(() => "A");

// Completeness
builder<{ a?: number }>().$build();
builder<Address>().street("A").city("B").$build();
// @ts-expect-error: city is not set
builder<Address>().street("A").$build();
// @ts-expect-error: city is not set
builder<Address>().street("A").$buildMany(1);
// @ts-expect-error: undefined has to be given
builder<{ a: number | undefined }>().$build();
// @ts-expect-error: on one branch only
(Math.random() < 0.5 ? builder<Address>().street("A") : builder<Address>().street("A").city("B")).$build();

// Lazy values
aUser.role(lazy(() => "admin")).name(lazy(({ value, sequence }) => value.address.city + sequence.toFixed()));
aUser.name(lazy(({ value }) => (typeOf(value).is<User>(), "")));
const next = lazy(({ sequence }) => sequence);
const city: Lazy<string, { address: Address }> = lazy(({ value }) => value.address.city);
aUser
  .id(next)
  .name(city)
  .address(lazy(() => anAddress));
aUser.tags(["a", lazy(({ value }) => value.name)]).tags(lazy(() => ["a"]));
// @ts-expect-error: wrong result
aUser.name(next);
// @ts-expect-error: no such property
aUser.name(lazy(({ value }) => value.surname));
// @ts-expect-error: reads what an address lacks
anAddress.city(city);
// @ts-expect-error: a promise is not awaited
aUser.name(lazy(async () => "A"));
// @ts-expect-error: plain objects are taken as they are
aUser.address({ street: "A", city: lazy(() => "B") });

// Nested builders
const aMenu = builder<Menu>().title("File");
aUser
  .address(anAddress)
  .previous([anAddress, { street: "A", city: "B" }])
  .office(anAddress)
  .office(null);
builder<{ pair: [number, Address]; grid: Address[][] }>()
  .pair([next, anAddress])
  .grid([[anAddress]])
  .$build();
// @ts-expect-error: incomplete
aUser.address(builder<Address>().city("A"));
// @ts-expect-error: incomplete, in a list
aUser.previous([builder<Address>().city("A")]);
// @ts-expect-error: incomplete, from a lazy value
aUser.address(lazy(() => builder<Address>().city("A")));
// @ts-expect-error: another type
aUser.address(aMenu.items([]));
// @ts-expect-error: too short
builder<{ pair: [number, number] }>().pair([1]);

// $set
declare const overrides: Partial<Address>;
builder<Address>()
  .$set({ street: "A", city: lazy(({ value }) => value.street) })
  .$build();
aUser.$set({ role: "admin", address: anAddress, tags: [lazy(({ value }) => value.name)] }).$build();
anAddress.$set(overrides).$build();
// @ts-expect-error: they may all be absent
builder<Address>().$set(overrides).$build();
// @ts-expect-error: no such property
anAddress.$set({ city: "A", town: "B" });
// @ts-expect-error: wrong type
anAddress.$set({ city: 1 });
// @ts-expect-error: required
anAddress.$set({ city: undefined });

// $append
aMenu.$append("items", aMenu.$append("items"), { title: "A", items: [] }).$build();
aUser
  .$append(
    "tags",
    "a",
    lazy(({ value }) => value.name),
  )
  .$append("previous", anAddress);
// @ts-expect-error: no list
aUser.$append("name", "A");
// @ts-expect-error: wrong item
aUser.$append("tags", 1);
// @ts-expect-error: its items are not set
aMenu.$append("items", aMenu);
// @ts-expect-error: a tuple
builder<{ pair: [number, number] }>().$append("pair", 1);

// $in
aUser.$in("address", (a) => a.city(lazy(({ value }) => value.street))).$build();
aUser.$in("office", (a) => a.street("A").city("B")).$in("office", (a) => a.city("C"));
builder<{ home: Address }>()
  .$in("home", () => anAddress)
  .$build();
// @ts-expect-error: the office is not set, so it needs a street
aUser.$in("office", (a) => a.city("B"));
// @ts-expect-error: the change would be lost
aUser.$in("address", (a) => void a.city("B"));
// @ts-expect-error: no object
aUser.$in("name", (a) => a);
// @ts-expect-error: a list
aUser.$in("tags", (a) => a);

// $extend
const located = builder<Address>()
  .$extend({ inOslo: (b) => b.city("Oslo"), at: (b, street: string, number = 1) => b.street(`${street} ${number}`) })
  .$extend({ central: (b) => b.inOslo().at("Torget"), label: (b, city: string) => b.at("A").city(city).$build().city });
located.at("A", 2).city("B").$set({}).inOslo().$build();
located.central().$build();
typeOf(located.label("A")).is<string>();
// @ts-expect-error: the street is not set
located.inOslo().$build();
// @ts-expect-error: wrong argument
located.at(1);
// @ts-expect-error: a property's name
anAddress.$extend({ city: (b) => b });
// @ts-expect-error: an earlier method's name
located.$extend({ inOslo: (b) => b });
// @ts-expect-error: reserved
anAddress.$extend({ toJSON: (b) => b });
// @ts-expect-error: it was added to another builder
anAddress.inOslo();

// Classes
typeOf(
  builder(() => new Account())
    .owner("A")
    .$build(),
).is<Account>();
builder<{ account: Account }>()
  .account(builder(() => new Account()))
  .$build();
// @ts-expect-error: a class is no function
builder(Account);
// @ts-expect-error: its methods would be missing
builder<Account>().owner("A").balance(1).history([]).address(anAddress).$build();

// Annotations
export const tree = (depth: number): Builder<Menu> => aMenu.items(depth > 0 ? [tree(depth - 1)] : []);
const inBergen = <B extends Builder<Address, never>>(b: B) => b.city("Bergen");
inBergen(located).at("A").$build();
export const complete: Builder<Address> = located.central();
export const started: Builder<Address, "city"> = anAddress;
// @ts-expect-error: the street is not set
export const incomplete: Builder<Address> = located.inOslo();

// Awkward types
type Json = string | number | Json[] | { [key: string]: Json };
type Shape = { kind: "circle"; radius: number } | { kind: "square"; side: number };
declare const tag: unique symbol;
const odd = builder<{ then: string; $ref: string; toString: string; [tag]: number; "a-b": number }>();
odd
  // oxlint-disable-next-line unicorn/no-thenable
  .$set({ then: "A", $ref: "B", toString: "C", [tag]: 1 })
  ["a-b"](1)
  .$build();
builder<{ data: Json; any: unknown; run: () => void }>()
  .data([1, ["a", next]])
  .any(next)
  .run(() => {})
  .$build();
builder<Record<string, number>>().$set({ a: 1 }).$build();
builder<{ shape: Shape }>().shape(builder<Extract<Shape, { kind: "circle" }>>().kind("circle").radius(1)).$build();
// @ts-expect-error: it would make the builder a promise
odd.then("A");
// @ts-expect-error: an index signature does not hide a required property
builder<{ id: number; [key: string]: number }>().$build();
// @ts-expect-error: no member of the union is complete
builder<Shape>().kind("circle").$build();
