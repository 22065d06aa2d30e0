// The format of `report.json`: what became of every public member of one output's types.
import type { ExtensionsReport } from "./extend/report.js";

export interface ReportedMember {
  /** The upstream member that the statement goes through. */
  readonly from: string;
  /** Type parameters and parameters of each overload, as in `(value: boolean)`. */
  readonly signatures: readonly string[];
}

export interface ReportedSkip {
  /** An upstream member, or `member("event")` for an event. */
  readonly member: string;
  readonly reason: string;
}

/** A type lists what it adds to the types that it extends. `membersOf` and `skipsOf` give the whole. */
export interface ReportedType {
  /** The exported chain type. */
  readonly chain: string;
  /** The type's own parameters, as in `<T extends { id: number }>`. */
  readonly typeParameters?: string;
  /** Keys of `Report.types`. */
  readonly extends?: readonly string[];
  /** Chain members of those types that this one does not have. */
  readonly without?: readonly string[];
  /** By chain member name. */
  readonly members: Readonly<Record<string, ReportedMember>>;
  readonly skipped?: readonly ReportedSkip[];
}

export interface Report {
  readonly generator: "autofluent";
  readonly format: 1;
  /** Members and skips are counted once, in the type that lists them. */
  readonly totals: { readonly types: number; readonly members: number; readonly skipped: number };
  /** By public name: `Mesh`, `shapes.Circle`, `Widget.options`, or `module#Name` where two modules share a name. */
  readonly types: Readonly<Record<string, ReportedType>>;
  /** Exported types that have no chain, with the reason. */
  readonly skippedTypes: Readonly<Record<string, string>>;
  /** Present if the target asks for extension methods. */
  readonly extensions?: ExtensionsReport;
}

function typeIn(report: Report, name: string): ReportedType | undefined {
  return Object.hasOwn(report.types, name) ? report.types[name] : undefined;
}

/** Every chain member of a type, the inherited ones included. */
export function membersOf(report: Report, name: string): Map<string, ReportedMember> {
  const type = typeIn(report, name);
  const members = new Map((type?.extends ?? []).toReversed().flatMap((base) => [...membersOf(report, base)]));
  for (const member of type?.without ?? []) members.delete(member);
  for (const [member, details] of Object.entries(type?.members ?? {})) members.set(member, details);
  return members;
}

/** Every skip of a type, its own first. A member that has an entry in `membersOf` may have lost a second form here. */
export function skipsOf(report: Report, name: string): ReportedSkip[] {
  const type = typeIn(report, name);
  return [...(type?.skipped ?? []), ...(type?.extends ?? []).flatMap((base) => skipsOf(report, base))];
}
