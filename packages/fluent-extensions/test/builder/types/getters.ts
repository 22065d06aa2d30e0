// Compiled, never run.
import { type Builder, builder } from "fluent-extensions/builder";

declare class Order {
  readonly id: number;
  readonly note?: string;
  price: number;
  tags: string[];
  get total(): number;
  get lines(): string[];
  get address(): { city: string };
  get discount(): number;
  set discount(value: number);
}

const anOrder = builder(() => new Order());
anOrder.price(1).discount(1).note("a").$set({ price: 2 }).$append("tags", "a").$build();
// @ts-expect-error
anOrder.total(1);
// @ts-expect-error
anOrder.price(1).$set({ price: 2, total: 1 });
// @ts-expect-error
anOrder.$append("lines", "a");
// @ts-expect-error
anOrder.$in("address", (address) => address.city("Oslo"));
// @ts-expect-error
anOrder.$extend({ free: (b) => b.total(0) });
// @ts-expect-error
builder(({ sequence }) => ({
  side: sequence,
  get area() {
    return 1;
  },
})).area(4);

export const overridden = (overrides: Partial<Order>) => anOrder.$set(overrides);

// A `readonly` field looks the same to the compiler. Naming the type allows it.
builder<Order>(() => new Order()).id(1);
const annotated: Builder<Order> = anOrder;
annotated.id(1);
builder((): { readonly id: number; readonly name: string } => ({ id: 0, name: "" })).id(1);

export const priced = <B extends Builder<Order>>(order: B): B => order.price(1).$set({ discount: 1 });
export const of = <T extends object>(create: () => T): Builder<T> => builder(create);
