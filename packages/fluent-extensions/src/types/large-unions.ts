// Keeps `fluent(value)` quick to check where the value's type is a large union.
//
// The chain on a union is normally the union of its members' chains, which the compiler compares step by step at the
// first call. That costs about 20,000 instantiations for each kind of DOM element, and `createElement(tag)` can give
// over sixty kinds.
import type { Evidence, IsCertain } from "./evidence.js";
import type { Is } from "./fit.js";
import type { Candidates, Exact, Table } from "./shapes.js";

/** A function with one overload for each member of `Union`, which lets the members be counted. */
type Overloads<Union> = (Union extends unknown ? (overload: () => Union) => void : never) extends (
  all: infer All,
) => void
  ? All
  : never;

/**
 * Whether `Union` has six members or more. Asked for six overloads where there are fewer, the compiler repeats the
 * first, so `A` and `B` come out the same.
 */
type HasSixMembers<Union> =
  Overloads<Union> extends { (): infer A; (): infer B; (): void; (): void; (): void; (): void }
    ? Is<A, B> extends true
      ? false
      : true
    : false;

/** `Evidence` if `Union` is large, and all its members extend the library's type for the shape `Name`. */
type CommonBase<Union, Name, Shapes extends Table> = Name extends string
  ? HasSixMembers<Union> extends true
    ? [Union] extends [Shapes[Name]]
      ? Evidence
      : never
    : never
  : never;

/**
 * The type whose chain one `Member` of `Union` gets. That is normally `Member` itself. It is the whole `Union` if that
 * is large and its members share just the keys of one base type: a union of sixty elements gets the one chain of
 * `HTMLElement`.
 */
export type Merged<Member, Union, ByKey extends Table, Shapes extends Table> =
  IsCertain<Member, CommonBase<Union, Exact<Candidates<Union, ByKey>, Shapes, Union>, Shapes>> extends true
    ? Union
    : Member;
