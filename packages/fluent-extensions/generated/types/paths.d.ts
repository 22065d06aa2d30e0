import type { Untyped } from "../dialect.js";
import type { Evidence, IsCertain } from "./evidence.js";
import type { DeclaredKey, HasKey, IsPastEnd, KeyFor } from "./keys.js";
import type { Inferring, IsAny } from "./values.js";
/** The object that the link `Name` leads to from `T`. */
type Child<T, Name> = NonNullable<T[KeyFor<T, Name>]>;
/**
 * Splits a path into its first key and the rest. As at run time, the longest key that `T` declares wins: `"a.b.c"`
 * gives `["a.b", "c"]` if `T` has the key `"a.b"`, and otherwise `["a", "b.c"]`.
 */
type Split<T, Head extends string, Rest, Best = [Head, Rest]> = Rest extends `${infer Next}.${infer After}` ? Split<T, `${Head}.${Next}`, After, `${Head}.${Next}` extends DeclaredKey<T> ? [`${Head}.${Next}`, After] : Best> : Best;
/** The keys of `T` that may stand in place of the link `Name`. An index signature counts only if it covers `Name`. */
type Names<T, Name> = (HasKey<T, Name> extends true ? keyof T : DeclaredKey<T>) & (string | number);
/**
 * Describes the place where a path ends or goes wrong: the link `Name` on a `T`, after the text `Before`. `options` has
 * a key for each path that would be valid there. The paths are stored as keys so that, for a union, `keyof` keeps only
 * those that every member has.
 */
interface End<T, Name, Before extends string> {
    value: Child<T, Name>;
    options: Record<`${Before}${Names<T, Name>}`, 0>;
}
/** Follows `Path` from `T` up to its last link or its first invalid one, and gives the `End` there. */
type Walk<T, Path, Before extends string = ""> = T extends unknown ? Path extends `${infer Head}.${infer Rest}` ? Path extends DeclaredKey<T> ? End<T, Path, Before> : Split<T, Head, Rest> extends [infer Key extends string, infer After] ? HasKey<T, Key> extends true ? Walk<Child<T, Key>, After, `${Before}${Key}.`> : End<T, Key, Before> : never : End<T, Path, Before> : never;
/** Whether `T` has `Key`. Written inline, the test would intersect `Key` with every key, too many for `window`. */
type Has<T, Key> = Key extends keyof T ? true : false;
/**
 * The `End` of `Path`. A text that fails as a path may still be one key of `T`, as `"example.com"` is of a
 * `Record<string, Host>`. That is allowed only for the whole text; deeper in a path it is taken for a typo.
 */
type Outcome<T, Path> = T extends unknown ? Path extends keyof T ? Has<Walk<T, Path>["options"], Path> extends true ? Walk<T, Path> : End<T, Path, ""> : Walk<T, Path> : never;
/** Matches a path that leads into a prototype, once the path has a dot added at each end. */
type IntoPrototype = `${string}.${"__proto__" | "constructor.prototype"}.${string}`;
/**
 * The valid paths at the place where `Path` ends or goes wrong. They include `Path` if it is valid. While the compiler
 * compares two chains, `Path` is `any`, and every string has to pass.
 */
export type PathOptions<T, Path extends string> = number extends Path ? string : Path extends unknown ? `.${Path}.` extends IntoPrototype ? never : keyof Outcome<T, Path>["options"] : never;
/**
 * A parameter that takes `Path` if `T` has that path. It also lists the paths beside it, for errors and completions.
 */
export type PathIn<T, Path extends string> = Inferring<Path, PathOptions<T, Path> & string>;
/** Like `PathIn`, but it refuses a path without a dot, which another overload takes. It still lists the other keys. */
export type DottedPathIn<T, Path extends string> = Inferring<Path, [
    Extract<Path, `${string}.${string}`>
] extends [never] ? Exclude<keyof T & string, Path> : PathOptions<T, Path> & string>;
/** `Evidence` if `Key` is an index past the end of the tuple `T`, or is one of the `Refused` keys. */
type Unusable<T, Key, Refused> = Key extends Refused ? Evidence : Key extends number ? true extends IsPastEnd<T, Key> ? Evidence : never : never;
type KeyBox<T, Key, Refused> = Key extends unknown ? {
    key: IsCertain<Key, Unusable<T, Key, Refused>> extends true ? never : Key;
} : never;
/**
 * A parameter that takes `Key` as one key of `T`, which may be a number, a branded string or a type parameter. The
 * `valueOf`, which every key has, keeps editors from offering the keys of `T` again at each level of a path.
 */
export type KeyIn<T, Key, Refused = never> = Key & {
    readonly valueOf: unknown;
} & KeyBox<T, Key, Refused>["key"];
/** Like `KeyIn`, but it leaves a text with a dot in it to the overload for paths. */
export type UndottedKeyIn<T, Key> = KeyIn<T, Key, `${string}.${string}`>;
/** The object at the end of `Path`. It is `any` while the compiler compares two chains, when `Path` is `any` too. */
export type Reached<T, Path> = IsAny<Path> extends true ? Untyped : Outcome<T, Path>["value"];
/**
 * Like `Reached`, but `any` where a function picks the object and there is no path. The compiler checks the values once
 * before it has read that function, and they have to pass.
 */
export type Selected<T, Path> = [Path] extends [never] ? Untyped : Reached<T, Path>;
/**
 * Whether `T` is a record of records. There `"a.b"` can mean `o["a.b"]` or `o.a.b`, and a piece may treat it as either.
 */
export type IsAlsoKey<T, Path> = Path extends keyof T ? (string extends keyof T & keyof T[Path] ? true : false) : false;
export {};
