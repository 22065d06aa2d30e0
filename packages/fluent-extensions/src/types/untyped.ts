// Types for `fluent(value)` where the value is `any`, so that the right chain cannot be known.
import type { Untyped } from "../dialect.js";
import type { IsAny } from "./fit.js";

declare const ANY: unique symbol;

/**
 * A parameter type that only a value of type `any` can be passed to. It selects the overload of `fluent` for such
 * values.
 */
export interface OnlyAny {
  readonly [ANY]: never;
}

/**
 * An argument of a step on `any`. It takes every value, and gives the parameters of an inline handler the type `any`
 * without an error.
 */
type Argument = ((...args: Untyped[]) => unknown) | {} | null | undefined;

/**
 * The steps of a chain on `any`. Their arguments are not checked, but their names are, since a misspelt step would
 * throw.
 */
export type UntypedSteps<Name extends string, Chain> = Record<Name, (...args: Argument[]) => Chain>;

/** `Chain` if `T` is `any`. Otherwise it is `unknown`, which adds nothing to an intersection. */
export type IfAny<T, Chain> = IsAny<T> extends true ? Chain : unknown;
