import type { ChildOf, ContainerFor, KeyedBy, ListFor, Lookup, MapFor, OrChain, ReadonlySetFor, Searchable } from "./containers.js";
import type { Arguments, MethodKey } from "./members.js";
import type { DottedPathIn, IsAlsoKey, KeyIn, PathIn, Reached, Selected, UndottedKeyIn } from "./paths.js";
import type { Change, ValuesFor } from "./values.js";
/**
 * Tells the verbs about one generated package. `chain` is the package's chain type for the type in `value`, and
 * `containers` lists its kinds of container. It stands in for a generic type as a type argument, which TypeScript
 * lacks.
 */
export interface Kit {
    readonly value: unknown;
    readonly chain: unknown;
    readonly containers: unknown;
}
/** The `Kit` of the core's own `fluent`, whose chains have only the verbs. */
export interface CoreKit extends Kit {
    readonly chain: Chain<this["value"]>;
    readonly containers: [];
}
/** The chain type that the package of the kit `K` has for a `T`. */
type ChainIn<K extends Kit, T> = (K & {
    readonly value: T;
})["chain"];
/**
 * The chain on the object at `Path`. Where the text may also be one key, as in a record of records, it serves as both.
 */
type ChainAt<K extends Kit, T, Path> = ChainIn<K, Reached<T, Path>> & (IsAlsoKey<T, Path> extends true ? ChainIn<K, T[Path & keyof T]> : unknown);
type PieceOn<K extends Kit, T> = (chain: NoInfer<ChainIn<K, T>>) => unknown;
type ChangeOf<K extends Kit, T, V> = Change<T, ChainIn<K, T>, V, PieceOn<K, T>>;
/** The verbs of every chain. Each step runs at once, on the original object. */
export interface Chain<T, K extends Kit = CoreKit> {
    /**
     * The object itself.
     *
     * @example
     * const date: Date = fluent(new Date()).$call("setFullYear", 2000).$value;
     */
    readonly $value: T;
    /**
     * Runs code on the object. A promise that it returns is not awaited.
     *
     * @example
     * fluent([3, 1, 2]).$tap((list) => list.sort());
     */
    $tap(action: (value: T) => unknown): this;
    /**
     * Calls `convert` with the object, and gives a chain on the result, or `undefined` if the result is nullish.
     *
     * @example
     * const year: number = fluent(new Date()).$map((date) => date.getFullYear()).$value;
     */
    $map<U>(convert: (value: T) => U): ChainIn<K, NonNullable<U>> | (U extends null | undefined ? undefined : never);
    /**
     * Calls a piece, which is a reusable function that takes a chain. Its result is dropped, and this chain goes on.
     *
     * @example
     * const hidden = (chain: Chain<{ visible: boolean }>) => chain.$set({ visible: false });
     * fluent({ visible: true }).$use(hidden);
     */
    $use(piece: (chain: this) => unknown): this;
    /**
     * Calls `whenTrue` or `whenFalse` with the chain. `test` is a value, as in an `if`: a function is not called.
     *
     * @example
     * fluent({ level: "" }).$if(Math.random() < 0.5, (c) => c.$set({ level: "low" }), (c) => c.$set({ level: "high" }));
     */
    $if(test: unknown, whenTrue: (chain: this) => unknown, whenFalse?: (chain: this) => unknown): this;
    /**
     * Calls `piece` with the chain and `value`, unless `value` is `null` or `undefined`.
     *
     * @example
     * const titles = new Map([["home", "Welcome"]]);
     * fluent({ title: "" }).$ifDefined(titles.get("home"), (c, title) => c.$set({ title }));
     */
    $ifDefined<V>(value: V, piece: (chain: this, value: NoInfer<NonNullable<V>>) => unknown): this;
    /**
     * Calls `piece` with the chain once for each item, in order.
     *
     * @example
     * fluent(new Map<string, number>()).$each(["a", "b"], (c, name, index) => c.$call("set", name, index));
     */
    $each<Item>(items: Iterable<Item>, piece: (chain: this, item: Item, index: number) => unknown): this;
    /**
     * Calls `piece` with a chain on the object at a dotted path, and returns this chain. If the object has a key
     * `"a.b"`, that key is used in place of the path.
     *
     * @throws TypeError if a link is `null` or `undefined`, or leads into a prototype.
     * @example
     * fluent({ post: { tags: ["new"] } }).$in("post.tags", (tags) => tags.$add("open"));
     */
    $in<C, Path extends string>(this: C, path: DottedPathIn<T, Path>, piece: (chain: NoInfer<ChainAt<K, T, Path>>) => unknown): C;
    /**
     * Calls `piece` with a chain on a nested object, named by a key or picked by a function, and returns this chain.
     *
     * @throws TypeError if the nested object is `null` or `undefined`.
     * @example
     * fluent({ size: { width: 0 } }).$in("size", (size) => size.$set({ width: 2 }));
     */
    $in<Key extends keyof T = never, U = T[Key]>(selector: KeyIn<T, Key> | ((value: T) => U), piece: PieceOn<K, NonNullable<U>>): this;
    /**
     * Calls `piece` with a chain on a nested object, named by a key or picked by a function, and returns this chain.
     *
     * @throws TypeError if the nested object is `null` or `undefined`.
     * @example
     * fluent({ size: { width: 0 } }).$in((box) => box.size, (size) => size.$set({ width: 2 }));
     */
    $in<C, Key extends keyof T = never, U = T[Key]>(this: C, selector: KeyIn<T, Key> | ((value: T) => U), piece: PieceOn<K, NonNullable<U>>): C;
    /**
     * Assigns to the nested object at a key, as `$set` does. The chain goes on with the outer object.
     *
     * @throws TypeError if the nested object is `null` or `undefined`.
     * @example
     * fluent([{ width: 0, height: 0 }]).$in(0, { width: 2, height: 1 });
     */
    $in<V, Key extends keyof T>(key: UndottedKeyIn<T, Key>, values: ChangeOf<K, NonNullable<T[Key]>, V>): this;
    /**
     * Assigns to a nested object, named by a key or a dotted path or picked by a function. The chain goes on with the
     * outer object.
     *
     * @throws TypeError if a link is `null` or `undefined`, or leads into a prototype.
     * @example
     * fluent({ shadow: { camera: { near: 0, far: 0 } } }).$in("shadow.camera", { near: 1, far: 50 });
     */
    $in<C, V, Path extends string = never, U = Selected<T, Path>>(this: C, path: PathIn<T, Path> | ((value: T) => U), values: ChangeOf<K, NonNullable<U>, V>): C;
    /**
     * Assigns several writable properties, in the order given. A `__proto__` key is passed over.
     *
     * @example
     * fluent({ host: "", port: 0 }).$set({ host: "localhost", port: 8080 });
     */
    $set<V>(values: ValuesFor<T, this, V>): this;
    /**
     * Calls any method and drops its result. A generic method's parameters are checked against their constraints.
     *
     * @example
     * fluent([1, 2, 3]).$call("splice", 0, 1);
     */
    $call<Key extends MethodKey<T>>(method: Key, ...args: Arguments<T, Key>): this;
    /**
     * Adds objects, or the objects of chains, to this container.
     *
     * @throws TypeError if the object is no container.
     * @example
     * fluent(new Set<Date>()).$add(new Date(), fluent(new Date()).$call("setHours", 0));
     */
    $add(...children: ChildOf<T, K["containers"]>[]): this;
    /**
     * Adds the object to an array, a set, or one of the library's containers.
     *
     * @throws TypeError if the argument is no container.
     * @example
     * fluent(new Date()).$addTo(new Set<Date>());
     */
    $addTo(container: OrChain<ContainerFor<T, K["containers"]>>): this;
    /**
     * Adds the object to a map, under the key that `keyOf` computes from it.
     *
     * @throws Error if the map already has the key.
     * @example
     * fluent({ id: 7 }).$addTo((user) => user.id, new Map<number, { id: number }>());
     */
    $addTo<Key>(keyOf: (value: T) => NoInfer<Key>, map: OrChain<MapFor<Key, T>>): this;
    /**
     * Adds the object to a map, under `key`. To use a function as the key, call `$setIn`: here it would be called.
     *
     * @throws Error if the map already has the key.
     * @example
     * fluent(new Date()).$addTo("start", new Map<string, Date>());
     */
    $addTo<const Key>(key: Key, map: OrChain<MapFor<NoInfer<Key>, T>>): this;
    /**
     * Removes the object from a container. From an array, only its first occurrence goes.
     *
     * @example
     * fluent("b").$removeFrom(["a", "b"]);
     */
    $removeFrom(container: OrChain<ContainerFor<T, K["containers"]>>): this;
    /**
     * Deletes from a map the key that `keyOf` computes, whatever is stored under it.
     *
     * @example
     * fluent({ id: 7 }).$removeFrom((user) => user.id, new Map<number, { id: number }>());
     */
    $removeFrom<Key>(keyOf: (value: T) => NoInfer<Key>, map: OrChain<KeyedBy<Key>>): this;
    /**
     * Whether a container holds the object directly. It ends the chain.
     *
     * @example
     * const found: boolean = fluent("b").$isIn(["a", "b"]);
     */
    $isIn(container: OrChain<ContainerFor<T, K["containers"]> | Searchable<T> | ReadonlySetFor<T>>): boolean;
    /**
     * Whether a map has the key that `keyOf` computes, whatever is stored under it. It ends the chain.
     *
     * @example
     * const found: boolean = fluent({ id: 7 }).$isIn((user) => user.id, new Map<number, { id: number }>());
     */
    $isIn<Key>(keyOf: (value: T) => NoInfer<Key>, map: OrChain<Lookup<Key>>): boolean;
    /**
     * Stores the object in a map, replacing what the key held.
     *
     * @example
     * fluent(new Date()).$setIn("start", new Map<string, Date>());
     */
    $setIn<const Key>(key: Key, map: OrChain<MapFor<NoInfer<Key>, T>>): this;
    /**
     * Deletes the entry whose key is the object. A missing key is no error.
     *
     * @example
     * fluent("start").$removeKeyFrom(new Map<string, Date>());
     */
    $removeKeyFrom(map: OrChain<KeyedBy<T>>): this;
    /**
     * Whether the object is a key of a map. It ends the chain.
     *
     * @example
     * const found: boolean = fluent("start").$isKeyIn(new Map<string, Date>());
     */
    $isKeyIn(map: OrChain<Lookup<T>>): boolean;
    /**
     * Inserts the object into an array, before `index`.
     *
     * @throws RangeError unless `index` is an integer from 0 to the array's length.
     * @example
     * fluent("b").$insertIn(1, ["a", "c"]);
     */
    $insertIn(index: number, list: OrChain<ListFor<T>>): this;
    /**
     * Replaces an array's item with the object.
     *
     * @throws RangeError unless the array has an item at `index`.
     * @example
     * fluent("b").$setInAt(1, ["a", "?"]);
     */
    $setInAt(index: number, list: OrChain<ListFor<T>>): this;
    /**
     * The object's first index in an array, or -1. It ends the chain.
     *
     * @example
     * const index: number = fluent("b").$indexIn(["a", "b"]);
     */
    $indexIn(list: OrChain<Searchable<T>>): number;
    /**
     * Puts the object on top of a stack: at the array's end, where `pop` takes from.
     *
     * @example
     * fluent("top").$pushIn(["bottom"]);
     */
    $pushIn(stack: OrChain<ListFor<T>>): this;
    /**
     * Puts the object at the back of a queue: at the array's end, as `shift` takes from the start.
     *
     * @example
     * fluent("last").$enqueueIn(["first"]);
     */
    $enqueueIn(queue: OrChain<ListFor<T>>): this;
}
/** The kinds of container of every extended library. Each generated `extend` module adds its list to this interface. */
export interface Containers {
    none: [];
}
type Known = Containers[keyof Containers];
type WithName<K extends string> = `with${Capitalize<K>}`;
/**
 * The `withX` methods of an extended class, under the names of their properties: `style` for `withStyle`. `$set` reads
 * from them what each property can be assigned.
 */
export type Setters<T> = {
    [K in keyof T & string as string extends K ? never : WithName<K> extends keyof T ? K : never]: T[WithName<K> & keyof T];
};
/** The object at `Path`. Where the text may also be one key, as in a record of records, it serves as both. */
export type ObjectAt<T, Path> = Reached<T, Path> & (IsAlsoKey<T, Path> extends true ? T[Path & keyof T] : unknown);
export type ChangeOfObject<T, V> = Change<T, Setters<T>, V, (nested: T) => unknown>;
/**
 * The verbs of every extended class.
 *
 * Each takes the object's type from the call, as `Self`, so all classes have identical members. The compiler then has
 * no more work to compare two classes, and a generic class keeps its variance.
 */
export interface Verbs {
    /** Runs code on the object. A promise that it returns is not awaited. */
    $tap<Self>(this: Self, action: (value: NoInfer<Self>) => unknown): Self;
    /** Calls `piece` with the object. Its result is dropped, and the chain goes on with this object. */
    $use<Self>(this: Self, piece: (value: NoInfer<Self>) => unknown): Self;
    /** Calls `whenTrue` or `whenFalse` with the object. `test` is a value, as in an `if`: a function is not called. */
    $if<Self>(this: Self, test: unknown, whenTrue: (value: NoInfer<Self>) => unknown, whenFalse?: (value: NoInfer<Self>) => unknown): Self;
    /** Calls `piece` with the object and `value`, unless `value` is `null` or `undefined`. */
    $ifDefined<Self, V>(this: Self, value: V, piece: (object: NoInfer<Self>, value: NoInfer<NonNullable<V>>) => unknown): Self;
    /** Calls `piece` with the object once for each item, in order. */
    $each<Self, Item>(this: Self, items: Iterable<Item>, piece: (value: NoInfer<Self>, item: Item, index: number) => unknown): Self;
    /**
     * Calls `piece` with the object at a dotted path, and returns the outer object. If that has a key `"a.b"`, the key
     * is used in place of the path.
     *
     * @throws TypeError if a link is `null` or `undefined`, or leads into a prototype.
     */
    $in<Self, Path extends string>(this: Self, path: DottedPathIn<Self, Path>, piece: (nested: NoInfer<ObjectAt<Self, Path>>) => unknown): Self;
    /**
     * Calls `piece` with a nested object, named by a key or picked by a function, and returns the outer object. The
     * nested object has extension methods only if its own class has.
     *
     * @throws TypeError if the nested object is `null` or `undefined`.
     */
    $in<Self, Key extends keyof Self = never, U = Self[Key]>(this: Self, selector: KeyIn<Self, Key> | ((value: NoInfer<Self>) => U), piece: (nested: NoInfer<NonNullable<U>>) => unknown): Self;
    /**
     * Assigns to the nested object at a key, as `$set` does. The chain goes on with the outer object.
     *
     * @throws TypeError if the nested object is `null` or `undefined`.
     */
    $in<Self, V, Key extends keyof Self>(this: Self, key: UndottedKeyIn<Self, Key>, values: ChangeOfObject<NonNullable<Self[Key]>, V>): Self;
    /**
     * Assigns to a nested object, named by a key or a dotted path or picked by a function. The chain goes on with the
     * outer object.
     *
     * @throws TypeError if a link is `null` or `undefined`, or leads into a prototype.
     */
    $in<Self, V, Path extends string = never, U = Selected<Self, Path>>(this: Self, path: PathIn<Self, Path> | ((value: NoInfer<Self>) => U), values: ChangeOfObject<NonNullable<U>, V>): Self;
    /** Assigns several writable properties, in the order given. A `__proto__` key is passed over. */
    $set<Self, V>(this: Self, values: ValuesFor<Self, Setters<Self>, V>): Self;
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
