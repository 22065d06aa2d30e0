import type { Evidence, IsCertain } from "./evidence.js";
import type { Is } from "./fit.js";
import type { Candidates, Exact, Table } from "./shapes.js";
/** A function with one overload for each member of the union. */
type Overloads<Union> = (Union extends unknown ? (overload: () => Union) => void : never) extends (all: infer All) => void ? All : never;
/** With fewer overloads than are asked for, inference repeats the first. */
type HasSixMembers<Union> = Overloads<Union> extends {
    (): infer A;
    (): infer B;
    (): void;
    (): void;
    (): void;
    (): void;
} ? Is<A, B> extends true ? false : true : false;
type CommonBase<Union, Name, Shapes extends Table> = Name extends string ? HasSixMembers<Union> extends true ? [Union] extends [Shapes[Name]] ? Evidence : never : never : never;
/**
 * The type by which to find the chain of one `Member` of `Union`. A large union whose members extend a type of the
 * library, and share no further key, is looked up whole and so gets that type's chain.
 */
export type Merged<Member, Union, ByKey extends Table, Shapes extends Table> = IsCertain<Member, CommonBase<Union, Exact<Candidates<Union, ByKey>, Shapes, Union>, Shapes>> extends true ? Union : Member;
export {};
