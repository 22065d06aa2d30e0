// The faults that the checks find and that are not mended yet. An entry that no longer fails is an error too.
import type { Fault } from "../../src/audit/audit.js";
import { summarise } from "./summarise.js";

export interface Gap extends Pick<Fault, "kind" | "type"> {
  /** The package or entry, followed by `with <release>` if the fault is with another release of the library. */
  readonly check: string;
  /** Without this, the gap covers every member of the type. */
  readonly member?: string;
}

export const GAPS: readonly Gap[] = [
  // In this release an `FSWatcher` gets the chain of a plain `EventEmitter`, whose handlers take `any`.
  { check: "node.autofluent with @types/node@20.0.0", kind: "any", type: "node:fs#FSWatcher" },
  // The step takes what the constraint of the geometry's type takes, which is more than the default geometry does.
  { check: "three.autofluent", kind: "parameters", type: "three#Points", member: "doGeometrySetAttribute" },
];

const covers = ({ kind, type, member }: Gap, fault: Fault): boolean =>
  fault.kind === kind && fault.type === type && (member === undefined || fault.member === member);

/** A line for the faults of `check` that are no known gap, and one for each of its gaps that has closed. */
export function unexpected(faults: readonly Fault[], check: string, known = GAPS): string[] {
  const gaps = known.filter((gap) => gap.check === check);
  const closed = gaps.filter((gap) => !faults.some((fault) => covers(gap, fault)));
  return [
    ...summarise(faults.filter((fault) => !gaps.some((gap) => covers(gap, fault)))),
    ...closed.map(({ kind, type }) => `${kind} in ${type} no longer fails: remove it from known-gaps.ts`),
  ];
}
