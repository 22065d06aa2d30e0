import type { Dialect, Untyped } from "./dialect.js";

/** `object[key] = value`, or the library's own way to say so. */
export function assign({ setterRoute: route }: Dialect, object: Untyped, key: PropertyKey, value: unknown): void {
  if (route && route.marker in object) object[route.method](key, value);
  else object[key] = value;
}

/** The statement of `$set`. */
export function assignAll(dialect: Dialect, object: unknown, values: object): void {
  const own: Untyped = { ...values };
  for (const key of Reflect.ownKeys(own)) if (key !== "__proto__") assign(dialect, object, key, own[key]);
}

/** The object that `$in` descends to. */
export function nested(object: Untyped, selector: PropertyKey | ((object: Untyped) => unknown)): Untyped {
  const inner = typeof selector === "function" ? selector(object) : object[selector];
  if (inner == null) throw new TypeError(`$in: ${String(selector)} is ${inner}`);
  return inner;
}
