import type { ReservedName } from "../names.js";
import type { Settable } from "./getters.js";
import type { Complete, Given, RequiredKey } from "./given.js";
import type { Input, InputFor, ItemOf, ListKey, ObjectKey } from "./inputs.js";
/** A builder of `T` on which the properties `K` are set. By default those are the required ones, so it can build. */
export type Builder<T, K extends PropertyKey = RequiredKey<T>> = Verbs<T> & Setters<T> & Given<K>;
/** A method for each property. */
export type Setters<T> = {
    readonly [K in keyof T as Exclude<K, ReservedName>]-?: <Self>(this: Self & Settable<K>, value: InputFor<T, K>) => Self & Given<K>;
};
/** A method from `$extend` that takes `Args` and sets the properties `K`. */
export type Extension<Args extends unknown[], K extends PropertyKey> = <Self>(this: Self, ...args: Args) => Self & Given<K>;
type GivenKey<B> = B extends {
    readonly $$given: infer Keys;
} ? keyof Keys : never;
/** Whether `B` is a builder of exactly `T`. */
type BuildsSame<B, T> = B extends {
    readonly $$type: infer U;
} ? ([T, U] extends [U, T] ? true : false) : false;
type Nested<T, K extends keyof T> = NonNullable<T[K]>;
/** What every builder has besides its setters. No call changes the builder that it is made on. */
export interface Verbs<T> {
    /** What the builder makes. The member exists in the types only. */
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
    }>(this: Self & Settable<NoInfer<RequiredKey<Values>>>, values: Values & NoInfer<{
        [K in keyof Values]: K extends keyof T ? InputFor<T, K> : never;
    }>): Self & Given<RequiredKey<Values>>;
    /**
     * Adds values, lazy values or builders to a list. A list that is not set starts empty.
     *
     * @example
     * builder<{ tags: string[] }>().tags(["new"]).$append("tags", "urgent", "open").$build();
     */
    $append<Self, K extends ListKey<T> & keyof T>(this: Self & Settable<NoInfer<K>>, key: K, ...items: Input<ItemOf<T[K]>, T>[]): Self & Given<K>;
    /**
     * Changes a nested object. If the property is not set, `piece` starts from nothing and has to complete the object.
     * An object that was given as a value is copied, without any `#private` fields.
     *
     * @throws TypeError if the property was set to `null` or `undefined`.
     * @example
     * const aBox = builder<{ size: { width: number; height: number } }>().size({ width: 1, height: 1 });
     * aBox.$in("size", (size) => size.width(2)).$build();
     */
    $in<Self, K extends ObjectKey<T> & keyof T>(this: Self & Settable<NoInfer<K>>, key: K, piece: (nested: Builder<Nested<T, K>, K extends GivenKey<Self> ? RequiredKey<Nested<T, K>> : never>) => Complete<Nested<T, K>>): Self & Given<K>;
    /**
     * Adds methods, which stay through all later calls. Each gets the builder first. It can call the methods of earlier
     * `$extend` calls, and cannot take their names or a property's.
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
