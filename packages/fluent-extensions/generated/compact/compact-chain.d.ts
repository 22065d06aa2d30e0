import { type NameRule, type Row } from "../definitions/name-table.js";
import type { Dialect } from "../dialect.js";
import { type Subscribers } from "./methods.js";
/**
 * The chain class of a compact entry. It starts empty. A name that it lacks falls through to a `Proxy` at the far end
 * of the prototype chain, which defines the verb or the step, so each name meets the `Proxy` only once.
 *
 * @param exceptions The steps that the rules would get wrong.
 */
export declare function compactChain(dialect: Dialect, subscribers: Subscribers, rules: readonly NameRule[], exceptions: Readonly<Record<string, readonly Row[]>>): new (value: unknown) => object;
