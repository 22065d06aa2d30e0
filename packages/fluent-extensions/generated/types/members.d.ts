/** Whether two types are identical, `readonly` modifiers included. */
export type Same<A, B> = (<G>() => G extends A ? 1 : 2) extends <G>() => G extends B ? 1 : 2 ? true : false;
/** The keys of any member of a union. Unlike a bare `keyof`, it is worked out once for each type. */
export type KeysOfAny<T> = T extends unknown ? keyof T : never;
export type IsWritable<T, K extends keyof T> = Same<Pick<T, K>, {
    -readonly [P in K]: T[P];
}>;
/** Whether `T` lets each of the keys `K` be assigned. */
export type CanWrite<T, K> = false extends (K extends KeysOfAny<T> ? IsWritable<T, K> : never) ? false : true;
/** Under `exactOptionalPropertyTypes`, an optional property takes `undefined` only if it says so. */
export type Assignable<T, K extends keyof T> = {
    key: undefined;
} extends {
    key?: never;
} ? T[K] : Required<Pick<T, K>>[K];
export type Accepted<T, K> = K extends KeysOfAny<T> ? (IsWritable<T, K> extends true ? Assignable<T, K> : never) : never;
/** The enum member among `Keys` whose text is `K`. */
type Spelled<Keys, K> = Keys extends string ? (`${Keys}` extends K ? Keys : never) : never;
type ValueBox<T, K> = T extends unknown ? {
    value: Accepted<T, K extends KeysOfAny<T> ? K : Spelled<keyof T, K>>;
} : never;
/** What `object[K] = value` takes: it follows a subclass that narrows the property, and the installed version. */
export type Write<T, K> = ValueBox<T, K>["value"];
type WideBox<T, K, V> = T extends unknown ? {
    value: CanWrite<T, K> extends true ? V : never;
} : never;
/** The same for a property that accepts `V`, which is not the type that it gives back. */
export type WriteAs<T, K, V> = WideBox<T, K, V>["value"];
/** The parameter lists of a function's last twelve overloads, last first. With `void`, no return type is asked for. */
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
/** The parameters of one overload of `F`, counted from the last. It names types that a library does not export. */
export type Overload<F, FromLast extends number = 0> = ParameterLists<F>[FromLast];
type ResultList<F> = F extends {
    (...args: never): infer D;
    (...args: never): infer C;
    (...args: never): infer B;
    (...args: never): infer A;
} ? [A, B, C, D] : never;
/** The result of one of a function's last four overloads, counted from the last. */
export type Result<F, FromLast extends number> = ResultList<F>[FromLast];
/** `T[K]` for a key that `T` may lack, which a generic declaration allows and a written-out type does not. */
export type Index<T, K> = K extends keyof T ? T[K] : unknown;
/**
 * `T[K]` where `T` has no constraint that allows it, as in a step for `setAll(values: this["settings"])`. Unlike `Index`
 * it is not conditional, so generic code can still rely on the constraint of its own `T`.
 */
export type Property<T, K extends PropertyKey> = (T & Record<K, unknown>)[K];
type CallBox<T, K> = T extends unknown ? {
    args: K extends keyof T ? ParameterLists<T[K]>[number] : never;
} : never;
/** The arguments of any overload of the method `K`. */
export type Arguments<T, K> = CallBox<T, K>["args"];
/** A call signature in place of `Function` would ask for return types, that of the method being written included. */
type MethodBox<T> = T extends unknown ? {
    key: keyof {
        [K in keyof T as T[K] extends Function ? K : never]: 0;
    };
} : never;
/** The names of the methods of `T`. Of a union, those that all its members have. */
export type MethodKey<T> = MethodBox<T>["key"] & keyof T;
export {};
