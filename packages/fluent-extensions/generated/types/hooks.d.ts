import type { Evidence, IsCertain } from "./evidence.js";
import type { Same } from "./members.js";
/**
 * Accepts exactly the functions that `F` accepts, but gives no types to a function that is written in place. The
 * compiler takes none from an intersection whose signatures have different type parameters.
 */
type WithoutContext<F> = F & (<_>(...args: never) => unknown);
/**
 * Whether the function type `F` declares no `this`. `ThisParameterType` gives `unknown` both then and for
 * `this: unknown`, so `This` is inferred from a second place too: it stays `0` only if `F` adds nothing to it.
 */
type LacksThis<F> = [(f: F) => void, 0] extends [(f: (this: infer This) => never) => void, infer This] ? Same<This, 0> : false;
/**
 * `Value` with a `this` of type `T` for each function type in it. A function type that has its own `this`, overloads,
 * type parameters or properties cannot be copied, and stays as it is.
 */
type Bound<T, Value> = Value extends (...args: infer Args) => infer Result ? [LacksThis<Value>, Same<Value, (...args: Args) => Result>] extends [true, true] ? ((this: T, ...args: Args) => Result) | WithoutContext<Value> : Value : Value;
/** Accepts what `Value` accepts, and types `this` as `T` in a function that is written in place. */
export type WithThis<T, Value> = IsCertain<T, [Extract<Value, Function>] extends [never] ? never : Evidence> extends true ? Bound<T, Value> : Value;
export {};
