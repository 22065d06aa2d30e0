import type { BaseChain } from "../base-chain.js";
import type { Via } from "../definitions/idioms.js";
import type { Row } from "../definitions/name-table.js";
import type { Dialect, Untyped } from "../dialect.js";
/** The functions of the idioms that an output uses. They are handed in, so that the others stay out of the bundle. */
export type Subscribers = Readonly<Partial<Record<Via, Untyped>>>;
type Method = (this: BaseChain, ...args: Untyped[]) => BaseChain;
export declare function methodOf(rows: readonly Row[], dialect: Dialect, subscribers: Subscribers): Method;
export {};
