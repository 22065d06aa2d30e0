import type { Evidence, IsCertain } from "./evidence.js";
import type { Is, Plain } from "./fit.js";
import type { Keys } from "./keys.js";
import type { CanWrite, Same } from "./members.js";
/** What `typeof` gives for a value. */
type Kind<Value> = Value extends Function ? "function" : Value extends string ? "string" : Value extends number ? "number" : Value extends boolean ? "boolean" : "object";
type IsMethod<Value> = Same<Kind<Value>, "function">;
/** A method is assignable to `{}`, the payload of many an event, but a setter for it would overwrite the method. */
type Clash<Have, Want> = [Kind<Have> & Kind<Want>] extends [never] ? [Want] extends [Have] ? never : [Have] extends [Want] ? IsMethod<Have> extends true ? Evidence : never : Evidence : never;
type Clashes<T, Type, K = Keys<Type>> = K extends keyof T & keyof Type ? Same<Type[K], unknown> extends true ? never : Clash<NonNullable<T[K]>, NonNullable<Type[K]>> : never;
type Methods<T, K> = K extends keyof T ? (IsMethod<T[K]> extends true ? Evidence : never) : never;
type IsOptional<T, K> = {} extends Pick<T, K & keyof T> ? true : false;
/**
 * Many a class has a `name` or a `value`, so a type with a single key asks for more of a larger class or interface.
 * An interface that extends the type would keep an optional key optional, and would have no methods.
 */
type Coincidence<T, Type, K = Keys<Type>, Others = Exclude<Keys<T>, K>> = [Others] extends [never] ? never : IsOptional<Type, K> extends true ? IsOptional<T, K> extends true ? never : Evidence : Methods<T, Keys<T>>;
/** Whether each of the type's properties holds the same kind of value in `T`. `Writable` is as for `Fits`. */
export type Resembles<T, Type, Writable = never> = Is<T, Type> extends true ? true : IsCertain<T, Clashes<T, Type>> extends true ? false : CanWrite<T, Writable>;
/** The same for an interface or an alias that has a single key. */
export type ResemblesByOneKey<T, Type, Writable = never> = Resembles<T, Type, Writable> extends true ? [T] extends [Plain] ? true : IsCertain<T, Coincidence<T, Type>> extends true ? false : true : false;
export {};
