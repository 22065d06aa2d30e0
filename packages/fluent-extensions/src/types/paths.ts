// The dotted paths of `$in`. The given text is followed link by link, so the cost does not depend on how many paths a
// type has. As in `members.ts`, each link distributes over its object, so generic code can use a constraint.
import type { Untyped } from "../dialect.js";
import type { Inferring, IsAny } from "./values.js";

/** The keys that `T` declares one by one, without those of its index signatures. */
type Declared<T> = keyof { [K in keyof T as Record<never, never> extends Record<K, 0> ? never : K]: 0 };

/** The keys of `T` as they are written in a path. */
type Names<T> = `${keyof T & (string | number)}`;

/** The number or enum member that `Name` is the text of. */
type Spelled<Keys, Name> = Keys extends string | number ? (Name extends `${Keys}` ? Keys : never) : never;

type Child<T, Name> = NonNullable<T[(Name extends keyof T ? Name : Spelled<keyof T, Name>) & keyof T]>;

/** The next key and the rest of the path. As at run time, a longer key with a dot in it wins over `Head`. */
type Split<T, Head extends string, Rest, Best = [Head, Rest]> = Rest extends `${infer Next}.${infer After}`
  ? Split<T, `${Head}.${Next}`, After, `${Head}.${Next}` extends Declared<T> ? [`${Head}.${Next}`, After] : Best>
  : Best;

/**
 * Where the text ends or goes wrong, the options are the keys of the object there. They are held as keys, so that
 * `keyof` keeps those which all members of a union have.
 */
interface End<T, Name, Before extends string> {
  value: Child<T, Name>;
  options: Record<`${Before}${Names<T>}`, 0>;
}

type Walk<T, Path, Before extends string = ""> = T extends unknown
  ? Path extends `${infer Head}.${infer Rest}`
    ? Path extends Declared<T>
      ? End<T, Path, Before>
      : Split<T, Head, Rest> extends [infer Key extends Names<T>, infer After]
        ? Walk<Child<T, Key>, After, `${Before}${Key}.`>
        : End<T, Path, Before>
    : End<T, Path, Before>
  : never;

/** Tested in place, `Key` would be intersected with each of the keys, which for `window` are too many. */
type Has<T, Key> = Key extends keyof T ? true : false;

/** Text that is no path may still be a key of a record, as `example.com` is. Further down, it is taken for a typo. */
type Outcome<T, Path> = T extends unknown
  ? Path extends keyof T
    ? Has<Walk<T, Path>["options"], Path> extends true
      ? Walk<T, Path>
      : End<T, Path, "">
    : Walk<T, Path>
  : never;

type IntoPrototype = `${string}.${"__proto__" | "constructor.prototype"}.${string}`;

/** `Path` is `any` where the compiler compares two chains, and `ChainOf<any>` has to take them all. */
export type PathOptions<T, Path extends string> = number extends Path
  ? string
  : Path extends unknown
    ? `.${Path}.` extends IntoPrototype
      ? never
      : keyof Outcome<T, Path>["options"]
    : never;

/** The type of a parameter that takes `Path` if `T` has it. Its other members, one level's keys, are the completions. */
export type PathIn<T, Path extends string> = Inferring<Path, PathOptions<T, Path> & string>;

/** The same, but it leaves a single key to another overload. Editors read their completions from this one. */
export type DottedPathIn<T, Path extends string> = Inferring<
  Path,
  [Extract<Path, `${string}.${string}`>] extends [never]
    ? Exclude<keyof T & string, Path>
    : PathOptions<T, Path> & string
>;

/** A key of `T`. As a union of literals, it would be offered as a completion at every level of a path. */
export type Unlisted<Key> = Key & { readonly valueOf: unknown };

/** The object at the end of `Path`, which is `any` while the compiler compares two chains. */
export type Reached<T, Path> = IsAny<Path> extends true ? Untyped : Outcome<T, Path>["value"];

/** Without a path there is a selector. The compiler checks the values once before it reads that, and they must pass. */
export type Selected<T, Path> = [Path] extends [never] ? Untyped : Reached<T, Path>;

/** Whether `T` is a record of records, where `Path` can be one key as well as a path. A piece may take it for either. */
export type IsAlsoKey<T, Path> = Path extends keyof T ? (string extends keyof T & keyof T[Path] ? true : false) : false;
