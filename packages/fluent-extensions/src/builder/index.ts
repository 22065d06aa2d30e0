import { BaseBuilder } from "./base-builder.js";
import { refuse } from "./errors.js";
import type { Builder } from "./types/builder.js";
import type { Lazy, LazyContext } from "./types/inputs.js";

// A consumer's emitted declarations can name only what is exported here.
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
export function builder<T extends object>(): Builder<T, never>;
/**
 * Starts a builder that assigns to what `create` returns, which must be a new object each time.
 *
 * It can set a `readonly` field. The compiler cannot tell such a field from a getter without a setter, so setting a
 * getter compiles too, and then `$build()` throws.
 *
 * @example
 * builder(({ sequence }) => new Error(`Fault ${sequence}`)).name("Timeout").$build();
 */
export function builder<T extends object, _Unused = unknown>(
  create: (context: { readonly sequence: number }) => T,
): Builder<T>;
export function builder(create?: (context: { readonly sequence: number }) => object): unknown {
  if (create !== undefined && typeof create !== "function")
    refuse("builder", "a function that makes an object", create);
  return new BaseBuilder({ create, counter: { built: 0 } }, undefined);
}

/**
 * A value that is computed anew for each object, and only if no later call replaces it.
 *
 * @example
 * builder<{ id: number; email: string }>()
 *   .id(lazy(({ sequence }) => sequence))
 *   .email(lazy(({ value }) => `user${value.id}@example.com`));
 */
export function lazy<V, T = unknown>(compute: (context: LazyContext<T>) => V): Lazy<V, T> {
  if (typeof compute !== "function") refuse("lazy", "a function", compute);
  return { $$kind: "lazy", $$compute: compute };
}
