import type { ReservedName } from "../names.js";
import type { Complete, Given, RequiredKey } from "./given.js";
import type { Input, InputFor, ItemOf, ListKey, ObjectKey } from "./inputs.js";
/**
 * A builder of `T` on which the properties `K` are set. By default `K` is the required properties, so `$build()`
 * compiles.
 */
export type Builder<T, K extends PropertyKey = RequiredKey<T>> = Verbs<T> & Setters<T> & Given<K>;
/** A builder's setters: one method for each property of `T`, which takes the value and returns a new builder. */
export type Setters<T> = {
    readonly [K in keyof T as Exclude<K, ReservedName>]-?: <Self>(this: Self, value: InputFor<T, K>) => Self & Given<K>;
};
/** A method from `$extend` that takes `Args` and sets the properties `K`. */
export type Extension<Args extends unknown[], K extends PropertyKey> = <Self>(this: Self, ...args: Args) => Self & Given<K>;
/** The names of the properties that are set on the builder `B`. */
type GivenKey<B> = B extends {
    readonly $$given: infer Keys;
} ? keyof Keys : never;
/** Whether `B` is a builder of exactly `T`. */
type BuildsSame<B, T> = B extends {
    readonly $$type: infer U;
} ? ([T, U] extends [U, T] ? true : false) : false;
type Nested<T, K extends keyof T> = NonNullable<T[K]>;
/** The methods that every builder has besides its setters. None of them changes the builder that it is called on. */
export interface Verbs<T> {
    /** The type of object that the builder makes. This member does not exist at run time. */
    readonly $$type: T;
    /**
     * Sets several properties. It also reaches those that have no method, such as `then`, `$ref` and symbols.
     * A `__proto__` key is passed over.
     *
     * @example
     * builder<{ $ref: string; title: string }>().$set({ $ref: "#/user", title: "User" }).$build();
     */
    $set<Self, Values extends {
        [K in keyof T]?: InputFor<T, K>;
    }>(this: Self, values: Values & NoInfer<{
        [K in keyof Values]: K extends keyof T ? InputFor<T, K> : never;
    }>): Self & Given<RequiredKey<Values>>;
    /**
     * Adds values, lazy values or builders to a list. A list that is not set starts empty.
     *
     * @example
     * builder<{ tags: string[] }>().tags(["new"]).$append("tags", "urgent", "open").$build();
     */
    $append<Self, K extends ListKey<T> & keyof T>(this: Self, key: K, ...items: Input<ItemOf<T[K]>, T>[]): Self & Given<K>;
    /**
     * Changes a nested object. If the property is not set, `piece` starts from nothing and has to complete the object.
     * An object that was given as a value is copied, without any `#private` fields.
     *
     * @throws TypeError if the property was set to `null` or `undefined`.
     * @example
     * const aBox = builder<{ size: { width: number; height: number } }>().size({ width: 1, height: 1 });
     * aBox.$in("size", (size) => size.width(2)).$build();
     */
    $in<Self, K extends ObjectKey<T> & keyof T>(this: Self, key: K, piece: (nested: Builder<Nested<T, K>, K extends GivenKey<Self> ? RequiredKey<Nested<T, K>> : never>) => Complete<Nested<T, K>>): Self & Given<K>;
    /**
     * Adds methods to this builder and to those made from it. Each method gets the builder as its first argument. It can
     * call the methods of earlier `$extend` calls, but cannot have the name of one of them, or of a property.
     *
     * @example
     * const aBox = builder<{ width: number; height: number }>().$extend({
     *   square: (box, side: number) => box.width(side).height(side),
     * });
     * aBox.square(2).$build();
     */
    $extend<Self, Methods extends Record<string, (builder: Self, ...args: never[]) => unknown>>(this: Self, methods: Methods & NoInfer<{
        [Name in keyof Methods]: Name extends keyof Self | ReservedName ? never : unknown;
    }>): Self & {
        readonly [Name in keyof Methods]: Methods[Name] extends (builder: never, ...args: infer Args) => infer Result ? BuildsSame<Result, T> extends true ? Extension<Args, GivenKey<Result>> : (...args: Args) => Result : never;
    };
    /**
     * Makes an object. The call does not compile until every required property is set.
     *
     * @throws Error if lazy values read each other in a cycle.
     * @throws TypeError if a property that was set is a getter without a setter.
     * @example
     * const point: { x: number } = builder<{ x: number }>().x(1).$build();
     */
    $build(this: Complete<T>): T;
    /**
     * Makes `count` objects, each with its own lazy values and nested objects.
     *
     * @example
     * builder<{ id: number }>().id(lazy(({ sequence }) => sequence)).$buildMany(3);
     */
    $buildMany(this: Complete<T>, count: number): T[];
}
export {};
