import type { Evidence, IsCertain } from "./evidence.js";
import type { Is, Plain } from "./fit.js";
import type { Keys } from "./keys.js";
import type { CanWrite, Same } from "./members.js";
/** The kind of a value, roughly as `typeof` names it. */
type Kind<Value> = Value extends Function ? "function" : Value extends string ? "string" : Value extends number ? "number" : Value extends boolean ? "boolean" : "object";
type IsMethod<Value> = Same<Kind<Value>, "function">;
/**
 * `Evidence` if the object's property, of type `Have`, holds another kind of value than the library's `Want`, as a
 * string is to a number. A method clashes even with `{}`, the payload of many events, since a setter would overwrite
 * it.
 */
type Clash<Have, Want> = [Kind<Have> & Kind<Want>] extends [never] ? [Want] extends [Have] ? never : [Have] extends [Want] ? IsMethod<Have> extends true ? Evidence : never : Evidence : never;
/** `Evidence` if any property of `T` clashes with the property of the same name in `Type`. */
type Clashes<T, Type, K = Keys<Type>> = K extends keyof T & keyof Type ? Same<Type[K], unknown> extends true ? never : Clash<NonNullable<T[K]>, NonNullable<Type[K]>> : never;
/** `Evidence` if any of the members `K` of `T` is a method. */
type Methods<T, K> = K extends keyof T ? (IsMethod<T[K]> extends true ? Evidence : never) : never;
type IsOptional<T, K> = {} extends Pick<T, K & keyof T> ? true : false;
/**
 * `Evidence` that a larger `T` has the single key of `Type` only by chance, as many classes have a `name`. An interface
 * that really extends `Type` would keep an optional key optional, and would have no methods.
 */
type Coincidence<T, Type, K = Keys<Type>, Others = Exclude<Keys<T>, K>> = [Others] extends [never] ? never : IsOptional<Type, K> extends true ? IsOptional<T, K> extends true ? never : Evidence : Methods<T, Keys<T>>;
/** Whether each property of `Type` holds the same kind of value in `T`, and `T` can assign the keys `Writable`. */
export type Resembles<T, Type, Writable = never> = Is<T, Type> extends true ? true : IsCertain<T, Clashes<T, Type>> extends true ? false : CanWrite<T, Writable>;
/**
 * `Resembles` for a `Type` that has a single key. One key is weak evidence, so a class or an interface has to pass
 * `Coincidence` too.
 */
export type ResemblesByOneKey<T, Type, Writable = never> = Resembles<T, Type, Writable> extends true ? [T] extends [Plain] ? true : IsCertain<T, Coincidence<T, Type>> extends true ? false : true : false;
export {};
