import type { ChildOf, ContainerFor, KeyedBy, MapFor, OrChain } from "../types/containers.js";
import type { Arguments, Assigned, MethodKey, Values } from "../types/members.js";
/** The containers of every extended library. Each `extend` module merges in a list of its own. */
export interface Containers {
    none: [];
}
type Known = Containers[keyof Containers];
/** An event's sender. Unlike a type literal, this can be given `this`. */
export type Sender<Key extends string, T> = {
    readonly [P in Key]: T;
};
type WithName<K extends string> = `with${Capitalize<K>}`;
/** The `withX` methods under the names of their properties, from which `$set` learns the write types. */
type Setters<T> = {
    [K in keyof T & string as WithName<K> extends keyof T ? K : never]: T[WithName<K> & keyof T];
};
/**
 * The verbs of every extended class.
 *
 * They take the object's type from the call and not from the class, so that they are the very same members in all
 * classes. Comparing two classes then costs nothing more, and no class's variance changes.
 */
export interface Verbs {
    /** Runs code on the object. A promise that it returns is not awaited. */
    $tap<Self>(this: Self, action: (value: NoInfer<Self>) => unknown): Self;
    /** Applies a reusable piece of chain. Whatever the piece returns, the chain goes on with this object. */
    $use<Self>(this: Self, piece: (value: NoInfer<Self>) => unknown): Self;
    /** Applies one of two pieces. `test` is a value, as in an `if` statement: a function is not called. */
    $if<Self>(this: Self, test: unknown, whenTrue: (value: NoInfer<Self>) => unknown, whenFalse?: (value: NoInfer<Self>) => unknown): Self;
    /** Applies a piece once for each item, in order. */
    $each<Self, Item>(this: Self, items: Iterable<Item>, piece: (value: NoInfer<Self>, item: Item, index: number) => unknown): Self;
    /**
     * Hands over a nested object, named by a key or picked by a function, and then comes back. The nested object has
     * extension methods only if its own class has.
     *
     * @throws TypeError if the nested object is `null` or `undefined`.
     */
    $in<Self, Key extends keyof Self = never, U = Self[Key]>(this: Self, selector: Key | ((value: NoInfer<Self>) => U), piece: (nested: NoInfer<NonNullable<U>>) => unknown): Self;
    /** Assigns several writable properties, in the order given. A `__proto__` key is passed over. */
    $set<Self, V>(this: Self, values: V & NoInfer<Values<Self, Setters<Self>> & Assigned<Self, Setters<Self>, V>>): Self;
    /** Calls any method and drops its result. A generic method's parameters are checked against their constraints. */
    $call<Self, Key extends MethodKey<Self>>(this: Self, method: Key, ...args: Arguments<Self, Key>): Self;
    /**
     * Adds objects, or the objects of chains, to this container.
     *
     * @throws TypeError if the object is no container.
     */
    $add<Self>(this: Self, ...children: NoInfer<ChildOf<Self, Known>>[]): Self;
    /**
     * Adds the object to an array, a set, or a container of an extended library.
     *
     * @throws TypeError if the argument is no container.
     */
    $addTo<Self>(this: Self, container: NoInfer<OrChain<ContainerFor<Self, Known>>>): Self;
    /**
     * Adds the object to a map, under the key that `keyOf` computes from it.
     *
     * @throws Error if the map already has the key.
     */
    $addTo<Self, Key>(this: Self, keyOf: (value: NoInfer<Self>) => NoInfer<Key>, map: OrChain<MapFor<Key, NoInfer<Self>>>): Self;
    /**
     * Adds the object to a map.
     *
     * @throws Error if the map already has the key.
     */
    $addTo<Self, const Key>(this: Self, key: Key, map: NoInfer<OrChain<MapFor<Key, Self>>>): Self;
    /** Removes the object from a container. From an array, only its first occurrence goes. */
    $removeFrom<Self>(this: Self, container: NoInfer<OrChain<ContainerFor<Self, Known>>>): Self;
    /** Deletes from a map the key that `keyOf` computes, whatever is stored under it. */
    $removeFrom<Self, Key>(this: Self, keyOf: (value: NoInfer<Self>) => NoInfer<Key>, map: OrChain<KeyedBy<Key>>): Self;
}
export {};
