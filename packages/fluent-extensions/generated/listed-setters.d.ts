import type { BaseChain } from "./base-chain.js";
/** A setter's property, or its name and then its property where the two differ. */
type Listed = string | readonly [name: string, property: string];
/** Gives a chain class its setters from a list. That is far smaller than literal methods, but engines inline less. */
export declare function withSetters<C extends typeof BaseChain>(chain: C, setters: readonly Listed[]): C;
export {};
