// How a builder's type records which properties are set. Each call adds a `Given` to an intersection:
// `.id(1).name("a")` gives `Given<"id"> & Given<"name">`. So a builder with more properties set is assignable to one
// with fewer, and the compiler's own message lists those that are missing.

/** The names of the required properties of `T`. For a union, they are those that any of its members requires. */
export type RequiredKey<T> = T extends unknown
  ? keyof {
      [K in keyof T as Record<never, never> extends Record<K, 0> ? never : T extends Record<K, unknown> ? K : never]: 0;
    }
  : never;

/** Marks a builder on which the properties `K` are set. `$$given` does not exist at run time. */
export interface Given<K extends PropertyKey> {
  readonly $$given: { [P in K]: "set" };
}

/** Matches a builder of `T` on which every required property is set. Its members do not exist at run time. */
export interface Complete<T> {
  readonly $$type: T;
  readonly $$given: { [P in RequiredKey<T>]: "set" };
}
