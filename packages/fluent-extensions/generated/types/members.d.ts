import type { WithThis } from "./hooks.js";
import type { Spelled } from "./keys.js";
/** Whether two types are identical, `readonly` modifiers included. */
export type Same<A, B> = (<G>() => G extends A ? 1 : 2) extends <G>() => G extends B ? 1 : 2 ? true : false;
/**
 * The keys that any member of the union `T` has. The compiler also caches it for each type, which it does not do for
 * `keyof`.
 */
export type KeysOfAny<T> = T extends unknown ? keyof T : never;
/** Whether the property `K` of `T` can be assigned: it is not `readonly`, and not a getter without a setter. */
export type IsWritable<T, K extends keyof T> = Same<Pick<T, K>, {
    -readonly [P in K]: T[P];
}>;
/** Whether every key in the union `K` is a writable property of `T`. */
export type CanWrite<T, K> = false extends (K extends KeysOfAny<T> ? IsWritable<T, K> : never) ? false : true;
/**
 * The type that can be assigned to the property `K`. Under `exactOptionalPropertyTypes`, which the condition detects,
 * `title?: string` does not take `undefined`.
 */
export type Assignable<T, K extends keyof T> = {
    key: undefined;
} extends {
    key?: never;
} ? T[K] : Required<Pick<T, K>>[K];
/** What can be assigned to the property `K` of `T`, or `never` if `T` has no such writable property. */
export type Accepted<T, K> = K extends KeysOfAny<T> ? (IsWritable<T, K> extends true ? WithThis<T, Assignable<T, K>> : never) : never;
type ValueBox<T, K> = T extends unknown ? {
    value: Accepted<T, K extends KeysOfAny<T> ? K : Spelled<keyof T, K>>;
} : never;
/**
 * The parameter of a setter step: what `object[K] = value` takes. It is read from the object's own type `T`, so it
 * follows a subclass that narrows the property, and the installed version of the library.
 */
export type Write<T, K> = ValueBox<T, K>["value"];
type WideBox<T, K, V> = T extends unknown ? {
    value: CanWrite<T, K> extends true ? V : never;
} : never;
/**
 * Like `Write`, for a setter that accepts a `V` although its getter gives another type, as `style` accepts a string.
 */
export type WriteAs<T, K, V> = WideBox<T, K, V>["value"];
/**
 * The parameter lists of the last twelve overloads of `F`, last first. The results are matched by `void`, so that the
 * compiler need not infer them.
 */
export type ParameterLists<F> = F extends {
    (...args: infer L): void;
    (...args: infer K): void;
    (...args: infer J): void;
    (...args: infer I): void;
    (...args: infer H): void;
    (...args: infer G): void;
    (...args: infer F): void;
    (...args: infer E): void;
    (...args: infer D): void;
    (...args: infer C): void;
    (...args: infer B): void;
    (...args: infer A): void;
} ? [A, B, C, D, E, F, G, H, I, J, K, L] : never;
/**
 * The parameters of one overload of `F`, counted from the last. Generated code uses it to refer to a parameter's type
 * that the library does not export.
 */
export type Overload<F, FromLast extends number = 0> = ParameterLists<F>[FromLast];
type ResultList<F> = F extends {
    (...args: never): infer D;
    (...args: never): infer C;
    (...args: never): infer B;
    (...args: never): infer A;
} ? [A, B, C, D] : never;
/** The result of one of a function's last four overloads, counted from the last. */
export type Result<F, FromLast extends number> = ResultList<F>[FromLast];
/**
 * `T[K]`, or `unknown` if `T` lacks the key. A library may write `T[K]` in a generic declaration where the same text,
 * with its type arguments filled in, would not compile.
 */
export type Index<T, K> = K extends keyof T ? T[K] : unknown;
/**
 * `T[K]` where `T` has no constraint that allows it, as in a step for `setAll(values: this["settings"])`. Unlike `Index`
 * it is not conditional, so generic code can still rely on the constraint of its own `T`.
 */
export type Property<T, K extends PropertyKey> = (T & Record<K, unknown>)[K];
type CallBox<T, K> = T extends unknown ? {
    args: K extends keyof T ? ParameterLists<T[K]>[number] : never;
} : never;
/** The arguments that any overload of the method `K` of `T` takes, as a union of tuples. */
export type Arguments<T, K> = CallBox<T, K>["args"];
/**
 * Finds methods by testing for `Function`. A test for a call signature would need each method's result, which is
 * circular inside a method that returns `fluent(this).$call(...)`.
 */
type MethodBox<T> = T extends unknown ? {
    key: keyof {
        [K in keyof T as T[K] extends Function ? K : never]: 0;
    };
} : never;
/** The names of the methods of `T`. For a union, they are the methods that all its members have. */
export type MethodKey<T> = MethodBox<T>["key"] & keyof T;
export {};
