import type { Untyped } from "../dialect.js";
import type { IsAny } from "./fit.js";
import type { Candidates, Covered, Exact, Table, Widest } from "./shapes.js";
/** The first of several types with the same keys that the installed library has. */
export type Installed<Types> = Types extends [infer First, ...infer Rest] ? IsAny<First> extends true ? Installed<Rest> : First : Untyped;
type IsNever<T> = [T] extends [never] ? true : false;
type Taking<T> = (value: T) => void;
/** A type of the library has a shape's very keys, which spares comparing the shapes with each other. */
type Closest<Names, Shapes extends Table, T, Same = Exact<Names, Shapes, T>> = IsNever<Same> extends true ? Widest<Covered<Names, Shapes, T>, Shapes> : Same;
type Refused<Name, Chains extends Table> = Name extends string ? IsNever<Chains[Name]> extends true ? Name : never : never;
type Winners<Names, Shapes extends Table, Chains extends Table, T, Best = Closest<Names, Shapes, T>> = IsNever<Refused<Best, Chains>> extends true ? Best : Winners<Exclude<Names, Refused<Best, Chains>>, Shapes, Chains, T>;
/** An object that covers several unrelated shapes has the members of all their chains. */
type AllOf<Name, Chains extends Table> = (Name extends string ? Taking<Chains[Name]> : never) extends (value: infer All) => void ? All : never;
type Found<Names, Chains extends Table, Fallback> = [Names] extends [never] ? Fallback : AllOf<Names, Chains>;
/**
 * The chain for an object of type `T`, or `Fallback`. In a branch of a conditional type, write `FindChain<...> & {}`:
 * otherwise the search becomes part of that type, whose constraint is then the union of every chain.
 */
export type FindChain<T, ByKey extends Table, Shapes extends Table, Chains extends Table, Fallback> = Found<Winners<Candidates<T, ByKey>, Shapes, Chains, T>, Chains, Fallback>;
/** `FindChain` for stored outputs whose `ByKey` has no index signature. */
export type Select<T, ByKey extends Table, Shapes extends Table, Chains extends Table, Fallback> = FindChain<T, ByKey & Record<string, {}>, Shapes, Chains, Fallback>;
export {};
