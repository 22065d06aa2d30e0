import type { Container } from "../dialect.js";
/** A `T`, or a chain on a `T`. A verb takes either as its collection or its child. */
export type OrChain<T> = T | {
    readonly $value: T;
};
/** An array that can hold a `T`. */
export type ListFor<T> = readonly unknown[] & {
    push: (item: T) => unknown;
};
/** A map that can hold a `V` under a `K`. */
export interface MapFor<K, V> {
    set: (key: K, value: V) => unknown;
    has: (key: K) => boolean;
}
/** A writable map whose keys can be a `K`, whatever its values are. */
export interface KeyedBy<K> {
    set: unknown;
    has: (key: K) => boolean;
}
/** A map, read-only or not, whose keys can be a `K`. */
export interface Lookup<K> {
    get: unknown;
    has: (key: K) => boolean;
}
/** An array, read-only or not, that can be searched for a `T`. */
export type Searchable<T> = readonly unknown[] & {
    indexOf: (item: T) => number;
};
/**
 * A set, read-only or not, that can be asked for a `T`. `get?: never` keeps out maps, which have `has` and `size` too.
 */
export interface ReadonlySetFor<T> {
    get?: never;
    size: number;
    has: (item: T) => boolean;
}
/** A writable set that can hold a `T`. */
interface SetFor<T> {
    add: (item: T) => unknown;
    delete: unknown;
    has: unknown;
}
/** The names of the three members that make an object a container of the kind `C`. */
type MemberOf<C extends Container> = C["add"] | C["remove"] | C["children"];
/** An object that lacks at least one of the members named by `Key`. */
type Lacking<Key> = Key extends string ? {
    [K in Key]?: never;
} : never;
/**
 * An object that can hold a `T`, and is one of the kinds of container that a package lists in `C`. At run time the
 * first kind whose members the object has is used, so a later kind counts only if the object lacks a member of each
 * earlier one.
 */
type Declared<T, C> = C extends readonly [infer First extends Container, ...infer Rest] ? (Record<First["add"], (child: T) => unknown> & Record<First["remove"] | First["children"], unknown>) | (Declared<T, Rest> & Lacking<MemberOf<First>>) : never;
/** An array, a set, or one of a package's kinds of container `C`, that can hold a `T`. */
export type ContainerFor<T, C> = ListFor<T> | SetFor<T> | Declared<T, C>;
type FirstParameter<F> = F extends (...args: infer A) => unknown ? A[0] : never;
/**
 * What the container `T` adds: the parameter of the `add` method of the first kind in `C` that it is, or else of a
 * set's.
 */
type DeclaredChild<T, C> = C extends readonly [infer First extends Container, ...infer Rest] ? MemberOf<First> extends keyof T ? FirstParameter<T[First["add"] & keyof T]> : DeclaredChild<T, Rest> : "add" | "delete" | "has" extends keyof T ? FirstParameter<T["add" & keyof T]> : never;
type Child<T, C> = T extends (infer Item)[] ? Item : DeclaredChild<T, C>;
type ChildBox<T, C> = T extends unknown ? {
    child: OrChain<Child<T, C>>;
} : never;
/** What `$add` takes on the container `T`: an item that `T` can hold, or a chain on such an item. */
export type ChildOf<T, C> = ChildBox<T, C>["child"];
export {};
