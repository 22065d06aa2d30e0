import type { Dialect, Untyped } from "./dialect.js";
/** `object[key] = value`, or the library's own way to say so. */
export declare function assign({ setterRoute: route }: Dialect, object: Untyped, key: PropertyKey, value: unknown): void;
/** The statement of `$set`. */
export declare function assignAll(dialect: Dialect, object: unknown, values: object): void;
/** The object that `$in` descends to. Each link of a dotted path is the longest key that the object there has. */
export declare function nested(object: Untyped, selector: PropertyKey | ((object: Untyped) => unknown)): Untyped;
