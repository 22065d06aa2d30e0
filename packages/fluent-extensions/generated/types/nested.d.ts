import type { Write, WriteAs } from "./members.js";
/** The type at a key, or at a list of keys. It is `never` where the object has no such member. */
export type MemberAt<T, Path> = Path extends readonly [infer Key, ...infer Rest] ? MemberAt<Key extends keyof T ? T[Key] : never, Rest> : Path extends readonly [] ? T : T[Path & keyof T];
type ValueBox<T, Path, K> = T extends unknown ? {
    value: Write<MemberAt<T, Path>, K>;
} : never;
/** What `object.a.b[K] = value` takes, for the path `["a", "b"]`. */
export type WriteIn<T, Path, K> = ValueBox<T, Path, K>["value"];
type WideBox<T, Path, K, V> = T extends unknown ? {
    value: WriteAs<MemberAt<T, Path>, K, V>;
} : never;
/** The same for a property that accepts `V`, which is not the type that it gives back. */
export type WriteAsIn<T, Path, K, V> = WideBox<T, Path, K, V>["value"];
export {};
