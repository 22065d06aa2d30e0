import type { Untyped } from "../dialect.js";
/** The compiler works `keyof` out anew each time, and a table has thousands of keys. This bound lets names index it. */
type Table = Record<string, Untyped>;
type NamedKeys<T> = keyof {
    [K in keyof T as string extends K ? never : number extends K ? never : K]: 0;
};
/** As a conditional type, this is worked out once for each `T`. */
type Keys<T> = keyof T extends infer K ? (string extends K ? NamedKeys<T> : K) & (string | number) : never;
/** A class without its private members, which `Readonly<T>` and a second copy of the library do not share. */
export type Public<T> = {
    [K in keyof T]: T[K];
};
/** The first of several types with the same keys that the installed library has. */
export type Installed<Types> = Types extends [infer First, ...infer Rest] ? [unknown] extends [First] ? Installed<Rest> : First : unknown;
type Covered<Name, Shapes extends Table, Owned> = Name extends string ? [unknown] extends [Shapes[Name]] ? never : [Keys<Shapes[Name]>] extends [Owned] ? Name : never : never;
type Covering<Name, Shapes extends Table, Owned> = Name extends string ? [Owned] extends [Keys<Shapes[Name]>] ? Name : never : never;
/** The shapes that no other has more keys than. */
type Widest<Name, Shapes extends Table, All = Name> = Name extends string ? Covering<All, Shapes, Keys<Shapes[Name]>> extends infer Wider ? [Wider] extends [Covered<Wider, Shapes, Keys<Shapes[Name]>>] ? Name : never : never : never;
/** A type of the library has a shape's very keys, which spares comparing the shapes with each other. */
type Closest<Names, Shapes extends Table, Owned, Exact = Covering<Names, Shapes, Owned>> = [Exact] extends [never] ? Widest<Names, Shapes> : Exact;
type IsNever<T> = [T] extends [never] ? true : false;
type Taking<T> = (value: T) => void;
type Refused<Name, Chains extends Table> = Name extends string ? IsNever<Chains[Name]> extends true ? Name : never : never;
type Winners<Names, Shapes extends Table, Chains extends Table, Owned, Best = Closest<Names, Shapes, Owned>> = IsNever<Refused<Best, Chains>> extends true ? Best : Winners<Exclude<Names, Refused<Best, Chains>>, Shapes, Chains, Owned>;
/** An object that covers several unrelated shapes has the members of all their chains. */
type AllOf<Name, Chains extends Table> = (Name extends string ? Taking<Chains[Name]> : never) extends (value: infer All) => void ? All : never;
type Found<Names, Chains extends Table, Fallback> = [Names] extends [never] ? Fallback : AllOf<Names, Chains>;
/** The template turns a key that is an enum member into its text. The test keeps it from being tried while generic. */
type Candidates<ByKey extends Table, Owned> = [Owned] extends [never] ? never : ByKey[`${Owned & string}` & Keys<ByKey>];
/**
 * The chain for an object of type `T`, or `Fallback`. In a branch of a conditional type, write `Select<...> & {}`:
 * otherwise the search becomes part of that type, whose constraint is then the union of every chain.
 */
export type Select<T, ByKey extends Table, Shapes extends Table, Chains extends Table, Fallback> = Found<Winners<Covered<Candidates<ByKey, Keys<T>>, Shapes, Keys<T>>, Shapes, Chains, Keys<T>>, Chains, Fallback>;
export {};
