import { type Dialect, type Untyped } from "./dialect.js";
/** The statement of `$add`. */
export declare function add(dialect: Dialect, container: Untyped, children: unknown[], verb?: string): void;
/** The map behind an argument. */
export declare function mapOf(verb: string, argument: unknown): Map<unknown, unknown>;
/** The array behind an argument. `Array.isArray` would refuse a mock of one. */
export declare function listOf(verb: string, argument: unknown): unknown[];
/** The statement of `$addTo`, in each of its forms. */
export declare function addTo(dialect: Dialect, element: unknown, ...args: Untyped[]): void;
/** The statement of `$removeFrom`, in each of its forms. */
export declare function removeFrom(dialect: Dialect, element: unknown, ...args: Untyped[]): void;
/** The answer of `$isIn`, in each of its forms. A reactive collection is asked itself: its items are proxies. */
export declare function isIn(dialect: Dialect, element: unknown, ...args: Untyped[]): boolean;
/** Puts `element` at `index`, in place of `replaced` items. */
export declare function place(verb: string, element: unknown, index: number, argument: unknown, replaced: 0 | 1): void;
