import { builder, lazy } from "fluent-extensions/builder";

export interface Address {
  street: string;
  city: string;
}

export interface User {
  readonly id: number;
  name: string;
  role: "admin" | "member";
  address: Address;
  tags: string[];
  nickname?: string | undefined;
  office?: Address | null;
  previous?: readonly Address[];
}

export interface Menu {
  title: string;
  items: Menu[];
}

export class Account {
  #balance = 0;
  owner = "nobody";
  history = ["opened"];
  address: Address = { street: "Main Street", city: "Bergen" };

  get balance(): number {
    return this.#balance;
  }

  set balance(amount: number) {
    if (!Number.isFinite(amount)) throw new RangeError("The balance must be a number");
    this.#balance = amount;
  }

  describe(): string {
    return `${this.owner}: ${this.#balance}`;
  }
}

export const anAddress = builder<Address>().street("Main Street").city("Bergen");

export const aUser = builder<User>()
  .id(lazy(({ sequence }) => sequence))
  .name("Ann")
  .role("member")
  .address(anAddress)
  .tags([]);
