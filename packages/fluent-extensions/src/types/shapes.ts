// Compares an object's keys with a library's shapes. A shape is the set of keys of one of its types; see `dispatch.ts`.
// The keys are read from the installed library, so another version of it still finds its chains. A type that is missing
// from that version is `any`, and matches nothing.
//
// These tests run for dozens of shapes for each object. So they avoid `[A] extends [B]`, for which the compiler would
// resolve all the members of two tuple types.
import type { Untyped } from "../dialect.js";
import type { KeyNames } from "./keys.js";

/**
 * The constraint of a generated lookup table. It lets any string index the table, which avoids `keyof`: a table has
 * thousands of keys, and the compiler would list them anew each time.
 */
export type Table = Record<string, Untyped>;

/**
 * The names of the shapes that `ByKey` lists under any key of `T`. For a key that it does not list, its index signature
 * gives no name.
 */
export type Candidates<T, ByKey extends Table> = KeyNames<T> extends never ? never : ByKey[KeyNames<T>];

/** The shapes among `Name` whose keys are all keys of `T`. */
export type Covered<Name, Shapes extends Table, T> = Name extends string
  ? KeyNames<Shapes[Name]> extends KeyNames<T>
    ? KeyNames<Shapes[Name]> extends never
      ? never
      : Name
    : never
  : never;

/** The shapes among `Name` that have all the keys of `T`, and perhaps more. */
type Covering<Name, Shapes extends Table, T> = Name extends string
  ? KeyNames<T> extends KeyNames<Shapes[Name]>
    ? Name
    : never
  : never;

/** The shapes among `Names` that have exactly the keys of `T`. */
export type Exact<Names, Shapes extends Table, T> = Covered<Covering<Names, Shapes, T>, Shapes, T>;

/** The shapes among `Name` whose keys are not just a part of another's: of `Object3D` and `Mesh`, only `Mesh`. */
export type Widest<Name, Shapes extends Table, All = Name> = Name extends string
  ? Covering<All, Shapes, Shapes[Name]> extends Exact<All, Shapes, Shapes[Name]>
    ? Name
    : never
  : never;
