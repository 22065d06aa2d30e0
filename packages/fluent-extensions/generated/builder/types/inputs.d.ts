import type { Write } from "../../types/members.js";
import type { Complete } from "./given.js";
/** What a lazy value is computed from. */
export interface LazyContext<T> {
    /** The object's number, from 1. All builders that come from one call of `builder` count together. */
    readonly sequence: number;
    /**
     * The object that is being built. Reading a property gives its final value, whichever call set it. For a plain
     * object this is a proxy, which turns into the object when it is returned or given to a builder.
     */
    readonly value: T;
}
/** A `V` that is computed for each object, from a `T`. Make one with `lazy`. */
export interface Lazy<V, T = unknown> {
    readonly $$kind: "lazy";
    readonly $$compute: (context: LazyContext<T>) => V;
}
/** Lists are written as array types, which the compiler expands on demand: `V` may be recursive, as JSON is. */
type Composed<V, T> = V extends readonly (infer Item)[] ? Item[] extends V ? readonly Input<Item, T>[] : V extends readonly [] | readonly [unknown, ...unknown[]] ? {
    readonly [I in keyof V]: Input<V[I], T>;
} : never : V extends object ? Complete<V> : never;
/** What a builder of `T` takes for a `V`: the value, a lazy value, a complete builder, or an array of those. */
export type Input<V, T = unknown> = V | Composed<V, T> | Lazy<Input<V, T>, T>;
/** A builder makes the object, so it sets `readonly` properties too. */
export type InputFor<T, K> = Input<Write<{
    -readonly [P in keyof T]: T[P];
}, K>, T>;
/** The properties that `$append` adds to. A tuple has no room. */
export type ListKey<T> = keyof {
    [K in keyof T as [ItemOf<T[K]>] extends [never] ? never : K]: 0;
};
export type ItemOf<V> = V extends readonly (infer Item)[] ? (Item[] extends V ? Item : never) : never;
type Opaque = readonly unknown[] | Date | RegExp | ReadonlySet<unknown> | ReadonlyMap<unknown, unknown> | ((...args: never) => unknown);
/** The properties that `$in` descends to. */
export type ObjectKey<T> = keyof {
    [K in keyof T as NonNullable<T[K]> extends Opaque ? never : NonNullable<T[K]> extends object ? K : never]: 0;
};
export {};
