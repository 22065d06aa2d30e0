// Types that list an object's keys, or find one of them.

/** Whether the key `K` is that of an index signature, as `string` is, and not one key, as `"name"` is. */
export type IsIndexKey<K extends PropertyKey> = Record<never, never> extends Record<K, 0> ? true : false;

/** The keys that `T` declares one by one, without those of its index signatures. */
export type DeclaredKey<T> = keyof { [K in keyof T as IsIndexKey<K> extends true ? never : K]: 0 };

/** The member of `Keys` that is written as the text `Name`: `Colour.Red` for `"red"`, or `404` for `"404"`. */
export type Spelled<Keys, Name> = Keys extends string | number ? (Name extends `${Keys}` ? Keys : never) : never;

/** Whether `T` is a tuple that ends before `Index`. `keyof` cannot tell, since every tuple has the key `number`. */
export type IsPastEnd<T, Index extends number> = T extends readonly unknown[]
  ? number extends T["length"]
    ? false
    : `${Index}` extends keyof T
      ? false
      : number extends Index
        ? false
        : true
  : false;

/** The key of `T` for the number `Index`, or `never` if `T` has no such key. */
type NumericKey<T, Index extends number> = number extends keyof T
  ? true extends IsPastEnd<T, Index>
    ? never
    : Index
  : Spelled<keyof T, `${Index}`>;

/**
 * The key of `T` that `object[Name]` reaches, or `never` if the compiler would refuse that expression.
 * For example, `KeyFor<string[], "2">` is `2`, and `KeyFor<[string], 2>` is `never`.
 */
export type KeyFor<T, Name> = Extract<
  Name extends number
    ? NumericKey<T, Name>
    : Name extends keyof T
      ? Name
      : Name extends `${infer Index extends number}`
        ? NumericKey<T, Index>
        : Spelled<keyof T, Name>,
  keyof T
>;

/** Whether the compiler would accept `object[Name]`. */
export type HasKey<T, Name> = [KeyFor<T, Name>] extends [never] ? false : true;

/**
 * The keys of `T` without its `string` and `number` index signatures. The test uses `0.5` because `number` itself is
 * assignable to every member of a numeric enum, and those keys have to stay.
 */
type NamedKeys<T> = keyof { [K in keyof T as string extends K ? never : 0.5 extends K ? never : K]: 0 };

/**
 * `K`, which is `keyof T`, unless an index signature hides the named keys in it: `keyof { a: 0; [key: string]: 0 }` is
 * just `string | number`. Only then is the slower `NamedKeys` used. An array keeps its key `number`.
 */
type Listed<T, K> = string extends K ? NamedKeys<T> : keyof T extends number ? NamedKeys<T> : K;

/** `keyof T` without symbols and index signatures. It is a conditional type so that the compiler caches the result. */
export type Keys<T> = keyof T extends infer K ? Listed<T, K> & (string | number) : never;

/** The key `K` with a string enum's member replaced by its text. */
type Plain<K> = `${K & string}` | (K & number);

/** The keys of `T` in a form that can be compared with another type's: `"red"` in place of the enum's `Colour.Red`. */
export type KeyNames<T> = keyof T extends infer K ? Plain<Listed<T, K>> : never;
