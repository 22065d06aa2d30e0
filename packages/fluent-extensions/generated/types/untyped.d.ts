import type { Untyped } from "../dialect.js";
import type { IsAny } from "./fit.js";
declare const ANY: unique symbol;
/** No value but an `any` is assignable to it. */
export interface OnlyAny {
    readonly [ANY]: never;
}
/** Takes every value, as `any` does, and also types the parameters of a handler that is written in place. */
type Argument = ((...args: Untyped[]) => unknown) | {} | null | undefined;
/** The steps of a chain on `any`. Only their names are checked, since a misspelt one would throw. */
export type UntypedSteps<Name extends string, Chain> = Record<Name, (...args: Argument[]) => Chain>;
/** `Chain` if `T` is `any`, and otherwise nothing to an intersection. */
export type IfAny<T, Chain> = IsAny<T> extends true ? Chain : unknown;
export {};
