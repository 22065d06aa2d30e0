// V8 does not allocate a chain that never leaves its statement, provided that it can see how the chain is made.
import type { BaseChain } from "./base-chain.js";

/** Gives `chain` the methods of `steps`. V8 always allocates the instances of a class that has an `extends` clause. */
export function inheriting<C extends new (value: unknown) => object>(steps: typeof BaseChain, chain: C): C {
  Object.setPrototypeOf(chain.prototype, steps.prototype);
  return chain;
}

/** What there is in place of a chain on `null`. V8 leaves out a branch that it has never taken only if it has a call. */
export function noChain(): undefined {
  return undefined;
}
