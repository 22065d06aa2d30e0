// Compiled, never run.
import { type Builder, builder, type Getters, type GettersOf, type Settable } from "fluent-extensions/builder";

declare class Order {
  readonly id: number;
  readonly note?: string;
  readonly lines: string[];
  readonly address: { city: string };
  price: number;
  get total(): number;
  get discount(): number;
  set discount(value: number);
}

const anOrder = builder(() => new Order());
anOrder.id(1).price(1).discount(1).note("a").$set({ id: 2 }).$append("lines", "a").$build();
anOrder.$in("address", (address) => address.city("Oslo")).$extend({ first: (b) => b.id(1) });
builder<Order>(() => new Order()).id(1);
// @ts-expect-error
anOrder.id("1");

// A getter looks like a `readonly` field to the compiler, so `$build()` is what refuses it.
anOrder.total(1);

export const overridden = (overrides: Partial<Order>) => anOrder.$set(overrides);
export const priced = <B extends Builder<Order>>(order: B): B => order.price(1).$set({ discount: 1 });
export const of = <T extends object>(create: () => T): Builder<T> => builder(create);

// Emitted declarations may name the deprecated types.
export const named: Builder<Order> & Getters<"total"> & Settable<"price"> = builder<Order, Order>(() => new Order());
export const inferred: GettersOf<Order> = anOrder;
