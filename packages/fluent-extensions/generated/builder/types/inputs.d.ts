import type { Write } from "../../types/members.js";
import type { Complete } from "./given.js";
/** The argument of a lazy value's function, while a `T` is being built. */
export interface LazyContext<T> {
    /** The object's number, from 1. All builders that come from one call of `builder` count together. */
    readonly sequence: number;
    /**
     * The object that is being built. Reading a property gives its final value, whichever call set it. For a plain
     * object this is a proxy, which turns into the object when it is returned or given to a builder.
     */
    readonly value: T;
}
/** A value of type `V` that is computed anew for each `T` that is built. Make one with `lazy`. */
export interface Lazy<V, T = unknown> {
    readonly $$kind: "lazy";
    readonly $$compute: (context: LazyContext<T>) => V;
}
/**
 * The ways to give a `V` in parts: a builder for an object, or an array of inputs for an array or a tuple. Arrays are
 * written as array types, which the compiler expands only on demand, so `V` may be recursive, as a JSON type is.
 */
type Composed<V, T> = V extends readonly (infer Item)[] ? Item[] extends V ? readonly Input<Item, T>[] : V extends readonly [] | readonly [unknown, ...unknown[]] ? {
    readonly [I in keyof V]: Input<V[I], T>;
} : never : V extends object ? Complete<V> : never;
/** What a builder of `T` takes for a `V`: the value, a lazy value, a complete builder, or an array of those. */
export type Input<V, T = unknown> = V | Composed<V, T> | Lazy<Input<V, T>, T>;
/**
 * What a builder of `T` takes for the property `K`. It may be a `readonly` property, since the builder makes the
 * object.
 */
export type InputFor<T, K> = Input<Write<{
    -readonly [P in keyof T]: T[P];
}, K>, T>;
/** The properties of `T` that `$append` can add to: arrays, but not tuples, whose length is fixed. */
export type ListKey<T> = keyof {
    [K in keyof T as [ItemOf<T[K]>] extends [never] ? never : K]: 0;
};
/** The type of the items of the array `V`. It is `never` for a tuple, and for anything that is no array. */
export type ItemOf<V> = V extends readonly (infer Item)[] ? (Item[] extends V ? Item : never) : never;
/** Objects whose state is not in properties that could be copied, so that `$in` cannot change them. */
type Opaque = readonly unknown[] | Date | RegExp | ReadonlySet<unknown> | ReadonlyMap<unknown, unknown> | ((...args: never) => unknown);
/** The properties of `T` that `$in` can change: those that hold an ordinary object. */
export type ObjectKey<T> = keyof {
    [K in keyof T as NonNullable<T[K]> extends Opaque ? never : NonNullable<T[K]> extends object ? K : never]: 0;
};
export {};
