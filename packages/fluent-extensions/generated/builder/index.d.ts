import type { Builder } from "./types/builder.js";
import type { Lazy, LazyContext } from "./types/inputs.js";
export type { Builder, Extension, Setters, Verbs } from "./types/builder.js";
export type { Getters, GettersOf, Settable } from "./types/deprecated.js";
export type { Complete, Given, RequiredKey } from "./types/given.js";
export type { Input, Lazy, LazyContext } from "./types/inputs.js";
/**
 * Starts a builder of plain objects. It has a method for each property of `T`, and never changes: each call gives a
 * new builder.
 *
 * @example
 * const aPoint = builder<{ x: number; y: number }>().x(0).y(0);
 * aPoint.y(5).$build();
 */
export declare function builder<T extends object>(): Builder<T, never>;
/**
 * Starts a builder that assigns to what `create` returns, which must be a new object each time.
 *
 * It can set a `readonly` field. The compiler cannot tell such a field from a getter without a setter, so setting a
 * getter compiles too, and then `$build()` throws.
 *
 * @example
 * builder(({ sequence }) => new Error(`Fault ${sequence}`)).name("Timeout").$build();
 */
export declare function builder<T extends object, _Unused = unknown>(create: (context: {
    readonly sequence: number;
}) => T): Builder<T>;
/**
 * A value that is computed anew for each object, and only if no later call replaces it.
 *
 * @example
 * builder<{ id: number; email: string }>()
 *   .id(lazy(({ sequence }) => sequence))
 *   .email(lazy(({ value }) => `user${value.id}@example.com`));
 */
export declare function lazy<V, T = unknown>(compute: (context: LazyContext<T>) => V): Lazy<V, T>;
