// The types of the verbs: `Chain` has them for chains, and `Verbs` for the classes that `/extend` reaches.
import type {
  ChildOf,
  ContainerFor,
  KeyedBy,
  ListFor,
  Lookup,
  MapFor,
  OrChain,
  ReadonlySetFor,
  Searchable,
} from "./containers.js";
import type { Arguments, MethodKey } from "./members.js";
import type { DottedPathIn, IsAlsoKey, PathIn, Reached, Selected, Unlisted } from "./paths.js";
import type { Change, ValuesFor } from "./values.js";

/** Ties the verbs to one package: `chain` is its chain type for `this["value"]`. */
export interface Kit {
  readonly value: unknown;
  readonly chain: unknown;
  readonly containers: unknown;
}

export interface CoreKit extends Kit {
  readonly chain: Chain<this["value"]>;
  readonly containers: [];
}

type ChainIn<K extends Kit, T> = (K & { readonly value: T })["chain"];

type ChainAt<K extends Kit, T, Path> = ChainIn<K, Reached<T, Path>> &
  (IsAlsoKey<T, Path> extends true ? ChainIn<K, T[Path & keyof T]> : unknown);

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
   * Goes on with a chain on the result. Like `fluent`, it gives `undefined` for `null` and `undefined`.
   *
   * @example
   * const year: number = fluent(new Date()).$map((date) => date.getFullYear()).$value;
   */
  $map<U>(convert: (value: T) => U): ChainIn<K, NonNullable<U>> | (U extends null | undefined ? undefined : never);

  /**
   * Applies a reusable piece of chain. Whatever the piece returns, this chain goes on.
   *
   * @example
   * const hidden = (chain: Chain<{ visible: boolean }>) => chain.$set({ visible: false });
   * fluent({ visible: true }).$use(hidden);
   */
  $use(piece: (chain: this) => unknown): this;

  /**
   * Applies one of two pieces. `test` is a value, as in an `if` statement: a function is not called.
   *
   * @example
   * fluent({ level: "" }).$if(Math.random() < 0.5, (c) => c.$set({ level: "low" }), (c) => c.$set({ level: "high" }));
   */
  $if(test: unknown, whenTrue: (chain: this) => unknown, whenFalse?: (chain: this) => unknown): this;

  /**
   * Applies a piece unless `value` is `null` or `undefined`, and hands the value over without those types.
   *
   * @example
   * const titles = new Map([["home", "Welcome"]]);
   * fluent({ title: "" }).$ifDefined(titles.get("home"), (c, title) => c.$set({ title }));
   */
  $ifDefined<V>(value: V, piece: (chain: this, value: NoInfer<NonNullable<V>>) => unknown): this;

  /**
   * Applies a piece once for each item, in order.
   *
   * @example
   * fluent(new Map<string, number>()).$each(["a", "b"], (c, name, index) => c.$call("set", name, index));
   */
  $each<Item>(items: Iterable<Item>, piece: (chain: this, item: Item, index: number) => unknown): this;

  // A union of chains has only those generic overloads that are the same in each member. `this` as the result is not,
  // so these return the receiver's type, `C`.
  /**
   * Chains on the object at the end of a dotted path, and then comes back. A key that has a dot in it wins.
   *
   * @throws TypeError if a link is `null` or `undefined`, or leads into a prototype.
   * @example
   * fluent({ post: { tags: ["new"] } }).$in("post.tags", (tags) => tags.$add("open"));
   */
  $in<C, Path extends string>(
    this: C,
    path: DottedPathIn<T, Path>,
    piece: (chain: NoInfer<ChainAt<K, T, Path>>) => unknown,
  ): C;
  /**
   * Chains on a nested object, named by a key or picked by a function, and then comes back.
   *
   * @throws TypeError if the nested object is `null` or `undefined`.
   * @example
   * fluent({ size: { width: 0 } }).$in("size", (size) => size.$set({ width: 2 }));
   */
  $in<Key extends keyof T = never, U = T[Key]>(
    selector: Unlisted<Key> | ((value: T) => U),
    piece: PieceOn<K, NonNullable<U>>,
  ): this;
  // The overload above stays for calls that give their type arguments, where `C` could not be inferred.
  /**
   * Chains on a nested object, named by a key or picked by a function, and then comes back.
   *
   * @throws TypeError if the nested object is `null` or `undefined`.
   * @example
   * fluent({ size: { width: 0 } }).$in((box) => box.size, (size) => size.$set({ width: 2 }));
   */
  $in<C, Key extends keyof T = never, U = T[Key]>(
    this: C,
    selector: Unlisted<Key> | ((value: T) => U),
    piece: PieceOn<K, NonNullable<U>>,
  ): C;
  /**
   * Assigns to a nested object, as `$set` does, and then comes back.
   *
   * @throws TypeError if the nested object is `null` or `undefined`.
   * @example
   * fluent([{ width: 0, height: 0 }]).$in(0, { width: 2, height: 1 });
   */
  $in<V, Key extends keyof T & (number | symbol)>(key: Key, values: ChangeOf<K, NonNullable<T[Key]>, V>): this;
  // With four overloads or more, the compiler reports the error of the last one alone. So this one knows all forms.
  /**
   * Assigns to a nested object, named by a key or a dotted path or picked by a function, and then comes back.
   *
   * @throws TypeError if a link is `null` or `undefined`, or leads into a prototype.
   * @example
   * fluent({ shadow: { camera: { near: 0, far: 0 } } }).$in("shadow.camera", { near: 1, far: 50 });
   */
  $in<C, V, Path extends string = never, U = Selected<T, Path>>(
    this: C,
    path: PathIn<T, Path> | ((value: T) => U),
    values: ChangeOf<K, NonNullable<U>, V>,
  ): C;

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
   * Adds the object to a map. A function is taken to compute the key; `$setIn` takes one as the key itself.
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

/** The containers of every extended library. Each `extend` module merges in a list of its own. */
export interface Containers {
  none: [];
}

type Known = Containers[keyof Containers];

type WithName<K extends string> = `with${Capitalize<K>}`;

/** The `withX` methods under the names of their properties, from which `$set` learns the write types. */
export type Setters<T> = {
  [K in keyof T & string as WithName<K> extends keyof T ? K : never]: T[WithName<K> & keyof T];
};

export type ObjectAt<T, Path> = Reached<T, Path> & (IsAlsoKey<T, Path> extends true ? T[Path & keyof T] : unknown);

export type ChangeOfObject<T, V> = Change<T, Setters<T>, V, (nested: T) => unknown>;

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
  $if<Self>(
    this: Self,
    test: unknown,
    whenTrue: (value: NoInfer<Self>) => unknown,
    whenFalse?: (value: NoInfer<Self>) => unknown,
  ): Self;

  /** Applies a piece unless `value` is `null` or `undefined`, and hands the value over without those types. */
  $ifDefined<Self, V>(
    this: Self,
    value: V,
    piece: (object: NoInfer<Self>, value: NoInfer<NonNullable<V>>) => unknown,
  ): Self;

  /** Applies a piece once for each item, in order. */
  $each<Self, Item>(
    this: Self,
    items: Iterable<Item>,
    piece: (value: NoInfer<Self>, item: Item, index: number) => unknown,
  ): Self;

  /**
   * Hands over the object at the end of a dotted path, and then comes back. A key that has a dot in it wins.
   *
   * @throws TypeError if a link is `null` or `undefined`, or leads into a prototype.
   */
  $in<Self, Path extends string>(
    this: Self,
    path: DottedPathIn<Self, Path>,
    piece: (nested: NoInfer<ObjectAt<Self, Path>>) => unknown,
  ): Self;
  /**
   * Hands over a nested object, named by a key or picked by a function, and then comes back. The nested object has
   * extension methods only if its own class has.
   *
   * @throws TypeError if the nested object is `null` or `undefined`.
   */
  $in<Self, Key extends keyof Self = never, U = Self[Key]>(
    this: Self,
    selector: Unlisted<Key> | ((value: NoInfer<Self>) => U),
    piece: (nested: NoInfer<NonNullable<U>>) => unknown,
  ): Self;
  /**
   * Assigns to a nested object, as `$set` does, and then comes back.
   *
   * @throws TypeError if the nested object is `null` or `undefined`.
   */
  $in<Self, V, Key extends keyof Self & (number | symbol)>(
    this: Self,
    key: Key,
    values: ChangeOfObject<NonNullable<Self[Key]>, V>,
  ): Self;
  /**
   * Assigns to a nested object, named by a key or a dotted path or picked by a function, and then comes back.
   *
   * @throws TypeError if a link is `null` or `undefined`, or leads into a prototype.
   */
  $in<Self, V, Path extends string = never, U = Selected<Self, Path>>(
    this: Self,
    path: PathIn<Self, Path> | ((value: NoInfer<Self>) => U),
    values: ChangeOfObject<NonNullable<U>, V>,
  ): Self;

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
  $addTo<Self, Key>(
    this: Self,
    keyOf: (value: NoInfer<Self>) => NoInfer<Key>,
    map: OrChain<MapFor<Key, NoInfer<Self>>>,
  ): Self;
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
