import type { Untyped } from "../dialect.js";
import type { Lazy, LazyContext } from "./types/inputs.js";

// Builders and lazy values are known by a marker, so that they are recognised across copies of this package.
export const isBuilder = (value: Untyped): value is { $build(): object } => value?.$$kind === "builder";
export const isLazy = (value: Untyped): value is Lazy<unknown> => value?.$$kind === "lazy";

/** Whether building the value runs code that may read the object's other properties. */
export function holdsLazy(value: unknown): boolean {
  return typeof value === "object" && (Array.isArray(value) ? value.some(holdsLazy) : isLazy(value));
}

function holdsRecipe(value: unknown): boolean {
  return Array.isArray(value) ? value.some(holdsRecipe) : isLazy(value) || isBuilder(value);
}

/** Copies arrays, so that a builder does not follow later changes to its arguments. */
export function snapshot(value: unknown): unknown {
  return Array.isArray(value) ? value.map(snapshot) : value;
}

/** Runs a lazy value, but does not build what it returns. */
export function force(value: unknown, context: LazyContext<unknown>): unknown {
  return isLazy(value) ? force(value.$$compute(context), context) : value;
}

/** What a given value becomes in one object. */
export function resolve(value: unknown, context: LazyContext<unknown>): unknown {
  if (typeof value !== "object") return value;
  if (Array.isArray(value)) return value.map((item) => resolve(item, context));
  if (isBuilder(value)) return value.$build();
  if (!isLazy(value)) return value;
  const result = value.$$compute(context);
  return typeof result === "object" && holdsRecipe(result) ? resolve(result, context) : result;
}
