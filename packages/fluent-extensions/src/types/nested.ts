// Types for steps whose statement goes through a nested object, as `o.position.x = value` does. `members.ts` explains
// the form `Box<T>["field"]`.
import type { Write, WriteAs } from "./members.js";

/**
 * The type of the member of `T` at a key, or at a list of keys such as `["position", "x"]`. It is `never` if there is
 * none.
 */
export type MemberAt<T, Path> = Path extends readonly [infer Key, ...infer Rest]
  ? MemberAt<Key extends keyof T ? T[Key] : never, Rest>
  : Path extends readonly []
    ? T
    : T[Path & keyof T];

type ValueBox<T, Path, K> = T extends unknown ? { value: Write<MemberAt<T, Path>, K> } : never;

/** What `object.a.b[K] = value` takes, for the path `["a", "b"]`. */
export type WriteIn<T, Path, K> = ValueBox<T, Path, K>["value"];

type WideBox<T, Path, K, V> = T extends unknown ? { value: WriteAs<MemberAt<T, Path>, K, V> } : never;

/** Like `WriteIn`, for a setter that accepts a `V` although its getter gives another type. */
export type WriteAsIn<T, Path, K, V> = WideBox<T, Path, K, V>["value"];
