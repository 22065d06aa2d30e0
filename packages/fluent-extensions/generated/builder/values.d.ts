import type { Untyped } from "../dialect.js";
import type { Lazy, LazyContext } from "./types/inputs.js";
export declare const isBuilder: (value: Untyped) => value is {
    $build(): object;
};
export declare const isLazy: (value: Untyped) => value is Lazy<unknown>;
/** Whether building the value runs code that may read the object's other properties. */
export declare function holdsLazy(value: unknown): boolean;
/** Copies arrays, so that a builder does not follow later changes to its arguments. */
export declare function snapshot(value: unknown): unknown;
/** Runs a lazy value, but does not build what it returns. */
export declare function force(value: unknown, context: LazyContext<unknown>): unknown;
/** What a given value becomes in one object. */
export declare function resolve(value: unknown, context: LazyContext<unknown>): unknown;
