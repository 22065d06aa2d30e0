// Lazy values on instances whose fields cannot be redefined.
import { builder, lazy } from "fluent-extensions/builder";
import { autorun, configure, makeAutoObservable } from "mobx";
import { describe, expect, test } from "vitest";

configure({ enforceActions: "never" });

class Invoice {
  #currency = "EUR";
  net = 0;
  tax = 0;
  label = "";
  origin: Invoice | null = null;

  constructor(finish: (invoice: Invoice) => unknown) {
    finish(this);
  }

  get gross() {
    return this.net + this.tax;
  }

  get currency() {
    return this.#currency;
  }

  describe() {
    return `${this.gross} due`;
  }
}

describe.each<[string, (invoice: Invoice) => unknown]>([
  ["a MobX store", (invoice) => makeAutoObservable(invoice)],
  ["a sealed instance", Object.seal],
  ["an instance with one fixed field", (invoice) => Object.defineProperty(invoice, "tax", { configurable: false })],
])("%s", (_, finish) => {
  const anInvoice = builder(() => new Invoice(finish))
    .net(100)
    .tax(lazy(({ value }) => value.net / 5));

  test("has a lazy value read another, whichever was given first", () => {
    const labelled = anInvoice.label(lazy(({ value }) => `${value.tax} tax`));
    expect(labelled.$build()).toMatchObject({ tax: 20, label: "20 tax" });
    expect(labelled.tax(lazy(({ value }) => value.net / 10)).$build()).toMatchObject({ tax: 10, label: "10 tax" });
  });

  test("has its getters and methods see pending and private fields", () => {
    const labelled = anInvoice.label(lazy(({ value }) => `${value.describe()} in ${value.currency}`));
    expect(labelled.tax(lazy(() => 7)).$build().label).toBe("107 due in EUR");
  });

  test("names a cycle", () => {
    const cyclic = anInvoice.net(lazy(({ value }) => value.tax * 5));
    expect(() => cyclic.$build()).toThrow("$build: lazy values form a cycle: tax -> net -> tax");
  });

  test("can be spread, tested for its class, and referred back to", () => {
    const invoice = anInvoice
      .label(
        lazy(
          ({ value }) =>
            `${value instanceof Invoice} ${Object.keys(value).join()} ${JSON.parse(JSON.stringify(value, ["tax"])).tax}`,
        ),
      )
      .origin(lazy(({ value }) => value))
      .tax(lazy(() => 1))
      .$build();
    expect(invoice.label).toBe("true net,tax,origin 1");
    expect(invoice.origin).toBe(invoice);
  });
});

test("a store that was built is still observable", () => {
  const invoice = builder(() => new Invoice((each) => makeAutoObservable(each)))
    .tax(lazy(({ value }) => value.net + 1))
    .$build();
  const seen: number[] = [];
  const stop = autorun(() => seen.push(invoice.gross));
  invoice.tax = 2;
  stop();
  expect(seen).toEqual([1, 2]);
});
