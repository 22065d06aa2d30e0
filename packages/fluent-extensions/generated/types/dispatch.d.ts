import type { Untyped } from "../dialect.js";
import type { IsAny } from "./fit.js";
import type { Candidates, Covered, Exact, Table, Widest } from "./shapes.js";
/**
 * The first of `Types` that the installed version of the library has. A type that it lacks is `any`, and is passed
 * over.
 */
export type Installed<Types> = Types extends [infer First, ...infer Rest] ? IsAny<First> extends true ? Installed<Rest> : First : Untyped;
type IsNever<T> = [T] extends [never] ? true : false;
type Taking<T> = (value: T) => void;
/**
 * The shapes among `Names` that suit `T` best. A shape with exactly the keys of `T` wins at once, which is the usual
 * case and the cheap one. Otherwise the largest shapes whose keys `T` all has win.
 */
type Closest<Names, Shapes extends Table, T, Same = Exact<Names, Shapes, T>> = IsNever<Same> extends true ? Widest<Covered<Names, Shapes, T>, Shapes> : Same;
/** The shapes among `Name` whose entry in `Chains` is `never`: the object has their keys, but with other types. */
type Refused<Name, Chains extends Table> = Name extends string ? IsNever<Chains[Name]> extends true ? Name : never : never;
/** The closest shapes that give a chain for `T`. If a closest shape is refused, the search runs again without it. */
type Winners<Names, Shapes extends Table, Chains extends Table, T, Best = Closest<Names, Shapes, T>> = IsNever<Refused<Best, Chains>> extends true ? Best : Winners<Exclude<Names, Refused<Best, Chains>>, Shapes, Chains, T>;
/**
 * The intersection of the chains of the shapes `Name`. An object with the keys of two unrelated shapes gets the steps
 * of both.
 */
type AllOf<Name, Chains extends Table> = (Name extends string ? Taking<Chains[Name]> : never) extends (value: infer All) => void ? All : never;
type Found<Names, Chains extends Table, Fallback> = [Names] extends [never] ? Fallback : AllOf<Names, Chains>;
/**
 * The chain for an object of type `T`, or `Fallback` if the library has none for it.
 *
 * In a branch of a conditional type, write `FindChain<...> & {}`. Without the `& {}`, the compiler merges the search
 * into that conditional type, and takes the union of every chain for its constraint.
 */
export type FindChain<T, ByKey extends Table, Shapes extends Table, Chains extends Table, Fallback> = Found<Winners<Candidates<T, ByKey>, Shapes, Chains, T>, Chains, Fallback>;
/**
 * `FindChain` for a `ByKey` table that has no index signature. Outputs of earlier versions of the generator import it.
 */
export type Select<T, ByKey extends Table, Shapes extends Table, Chains extends Table, Fallback> = FindChain<T, ByKey & Record<string, {}>, Shapes, Chains, Fallback>;
export {};
