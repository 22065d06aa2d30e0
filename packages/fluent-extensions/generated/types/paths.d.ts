import type { Untyped } from "../dialect.js";
import type { Inferring } from "./values.js";
/** The keys that `T` declares one by one, without those of its index signatures. */
type Declared<T> = keyof {
    [K in keyof T as Record<never, never> extends Record<K, 0> ? never : K]: 0;
};
/** The keys of `T` as they are written in a path. */
type Names<T> = `${keyof T & (string | number)}`;
/** The number or enum member that `Name` is the text of. */
type Spelled<Keys, Name> = Keys extends string | number ? (Name extends `${Keys}` ? Keys : never) : never;
type Child<T, Name> = NonNullable<T[(Name extends keyof T ? Name : Spelled<keyof T, Name>) & keyof T]>;
/** The next key and the rest of the path. As at run time, a longer key with a dot in it wins over `Head`. */
type Split<T, Head extends string, Rest, Best = [Head, Rest]> = Rest extends `${infer Next}.${infer After}` ? Split<T, `${Head}.${Next}`, After, `${Head}.${Next}` extends Declared<T> ? [`${Head}.${Next}`, After] : Best> : Best;
/** Where the text ends or goes wrong, the options are the keys of the object there. */
interface End<T, Name, Before extends string> {
    found: Name extends Names<T> ? true : false;
    value: Child<T, Name>;
    options: `${Before}${Names<T>}`;
}
type Walk<T, Path, Before extends string = ""> = Path extends `${infer Head}.${infer Rest}` ? Path extends Declared<T> ? End<T, Path, Before> : Split<T, Head, Rest> extends [infer Key extends Names<T>, infer After] ? Walk<Child<T, Key>, After, `${Before}${Key}.`> : End<T, Path, Before> : End<T, Path, Before>;
/** Text that is no path may still be a key of a record, as `example.com` is. Further down, it is taken for a typo. */
type OrKey<AsPath, T, Path> = AsPath extends {
    found: false;
} ? Path extends keyof T ? End<T, Path, ""> : AsPath : AsPath;
type Outcome<T, Path, Field extends string> = Path extends unknown ? OrKey<Walk<T, Path>, T, Path> extends Record<Field, infer Value> ? Value : never : never;
type IntoPrototype = `${string}.${"__proto__" | "constructor.prototype"}.${string}`;
/** The options are keys, so that `keyof` keeps those which all members of a union have. */
type OptionsBox<T, Path extends string> = T extends unknown ? Record<`.${Path}.` extends IntoPrototype ? never : Outcome<T, Path, "options"> & string, 0> : never;
/** The type of a parameter that takes `Path` if `T` has it. Its other members, one level's keys, are the completions. */
export type PathIn<T, Path extends string> = Inferring<Path, keyof OptionsBox<T, Path> & string>;
/** The same, but it leaves a single key to another overload. Editors read their completions from this one. */
export type DottedPathIn<T, Path extends string> = Inferring<Path, [
    Extract<Path, `${string}.${string}`>
] extends [never] ? Exclude<keyof T & string, Path> : keyof OptionsBox<T, Path> & string>;
/** A key of `T`. As a union of literals, it would be offered as a completion at every level of a path. */
export type Unlisted<Key> = Key & {
    readonly valueOf: unknown;
};
type ReachedBox<T, Path> = T extends unknown ? {
    value: Outcome<T, Path, "value">;
} : never;
/** The object at the end of `Path`. */
export type Reached<T, Path> = ReachedBox<T, Path>["value"];
/** Without a path there is a selector. The compiler checks the values once before it reads that, and they must pass. */
export type Selected<T, Path> = [Path] extends [never] ? Untyped : Reached<T, Path>;
/** Whether `T` is a record of records, where `Path` can be one key as well as a path. A piece may take it for either. */
export type IsAlsoKey<T, Path> = Path extends keyof T ? (string extends keyof T & keyof T[Path] ? true : false) : false;
export {};
