import { type NameTable } from "../definitions/name-table.js";
import type { Dialect } from "../dialect.js";
import { type Subscribers } from "./methods.js";
/**
 * The chain class of a compact entry. It starts with the verbs alone. A name that it lacks falls through to a `Proxy`
 * at the far end of the prototype chain, which defines the step, so each name meets the `Proxy` only once.
 */
export declare function compactChain(dialect: Dialect, subscribers: Subscribers, { rules, exceptions }: NameTable): new (value: unknown) => object;
