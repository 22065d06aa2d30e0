import type { BaseChain } from "./base-chain.js";
/** Gives `chain` the methods of `steps`. V8 always allocates the instances of a class that has an `extends` clause. */
export declare function inheriting<C extends new (value: unknown) => object>(steps: typeof BaseChain, chain: C): C;
/** What there is in place of a chain on `null`. V8 leaves out a branch that it has never taken only if it has a call. */
export declare function noChain(): undefined;
