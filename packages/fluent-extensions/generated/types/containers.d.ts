import type { Container } from "../dialect.js";
/** A value, or a chain on it. */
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
/** A map that a `K` can be looked up in. */
export interface KeyedBy<K> {
    set: unknown;
    has: (key: K) => boolean;
}
/** A map, read-only or not, that can be asked for a `K`. */
export interface Lookup<K> {
    get: unknown;
    has: (key: K) => boolean;
}
/** An array, read-only or not, that can be searched for a `T`. */
export type Searchable<T> = readonly unknown[] & {
    indexOf: (item: T) => number;
};
/** A read-only set that can be asked for a `T`. A map has `has` too, but is no container. */
export interface ReadonlySetFor<T> {
    get?: never;
    size: number;
    has: (item: T) => boolean;
}
interface SetFor<T> {
    add: (item: T) => unknown;
    delete: unknown;
    has: unknown;
}
type MemberOf<C extends Container> = C["add"] | C["remove"] | C["children"];
type Lacking<Key> = Key extends string ? {
    [K in Key]?: never;
} : never;
/** An object is the first kind of container whose members it has. */
type Declared<T, C> = C extends readonly [infer First extends Container, ...infer Rest] ? (Record<First["add"], (child: T) => unknown> & Record<First["remove"] | First["children"], unknown>) | (Declared<T, Rest> & Lacking<MemberOf<First>>) : never;
/** An array, a set, or one of the declared containers `C`, that can hold a `T`. */
export type ContainerFor<T, C> = ListFor<T> | SetFor<T> | Declared<T, C>;
type FirstParameter<F> = F extends (...args: infer A) => unknown ? A[0] : never;
type DeclaredChild<T, C> = C extends readonly [infer First extends Container, ...infer Rest] ? MemberOf<First> extends keyof T ? FirstParameter<T[First["add"] & keyof T]> : DeclaredChild<T, Rest> : "add" | "delete" | "has" extends keyof T ? FirstParameter<T["add" & keyof T]> : never;
type Child<T, C> = T extends (infer Item)[] ? Item : DeclaredChild<T, C>;
type ChildBox<T, C> = T extends unknown ? {
    child: OrChain<Child<T, C>>;
} : never;
/** What the container `T` holds, or a chain on that. */
export type ChildOf<T, C> = ChildBox<T, C>["child"];
export {};
