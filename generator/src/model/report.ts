// The format of `report.json`, which says for each public member which step it got, or why it got none.
import { STAMP } from "fluent-extensions/definitions";
import type { SkipCode } from "./skips.js";

export interface ReportedMember {
  /** The library's member that the step uses, such as `visible` or `position.y`. */
  readonly from: string;
  /** Type parameters and parameters of each overload, as in `(value: boolean)`. */
  readonly signatures: readonly string[];
  /** If the step or one of its overloads misleads: why, and what to use instead. */
  readonly deprecated?: string;
  /** For a nested setter: the method that it calls instead of assigning, if the nested object has a setter route. */
  readonly assignsThrough?: string;
}

export interface ReportedSkip {
  /** An upstream member, or `member("event")` for an event. */
  readonly member: string;
  readonly reason: string;
  /** The kind of reason. Reports from version 1.0 have no codes. */
  readonly code?: SkipCode;
}

/** One type's steps and skips, without the inherited ones. `membersOf` and `skipsOf` include those. */
export interface ReportedType {
  /** The exported chain type. */
  readonly chain: string;
  /** The type's own parameters, as in `<T extends { id: number }>`. */
  readonly typeParameters?: string;
  /** The type's bases, as keys of `Report.types`. */
  readonly extends?: readonly string[];
  /** The type arguments of each generic base, keyed as in `extends`. Reports from version 1.0 have none. */
  readonly baseTypeArguments?: Readonly<Record<string, readonly string[]>>;
  /** The steps that a base has and this type lacks. */
  readonly without?: readonly string[];
  /** The method that this type's setters call instead of assigning, if it has a setter route. */
  readonly assignsThrough?: string;
  /** The steps that this type adds or changes, by name. */
  readonly members: Readonly<Record<string, ReportedMember>>;
  readonly skipped?: readonly ReportedSkip[];
}

/** One class's extension methods, without those that it inherits. */
export interface ReportedClass {
  /** The class's bases, as keys of `ExtensionsReport.classes`. */
  readonly extends?: readonly string[];
  /** The names of the class's extension methods. Verbs are not listed: a class has all but those in `skipped`. */
  readonly steps: readonly string[];
  /** The steps and verbs that the class's chain has, but that did not become extension methods. */
  readonly skipped?: readonly ReportedSkip[];
}

export interface ExtensionsReport {
  /** The classes that get extension methods, keyed as in `Report.types`. */
  readonly classes: Readonly<Record<string, ReportedClass>>;
  /** The classes that get no extension methods of their own, each with the reason. They still inherit their bases'. */
  readonly skippedClasses: Readonly<Record<string, string>>;
  readonly skippedClassCodes?: Readonly<Record<string, SkipCode>>;
}

export interface Report extends Readonly<typeof STAMP> {
  /** Counts for the whole output. An inherited step or skip is counted only once, in the base type. */
  readonly totals: {
    readonly types: number;
    readonly members: number;
    readonly skipped: number;
    /**
     * How many members, types and extension methods were left out because they did not compile. Missing if none were.
     */
    readonly leftOut?: number;
  };
  /** Every type that has a chain, by name: `Mesh`, `shapes.Circle`, or `module#Name` if two modules share a name. */
  readonly types: Readonly<Record<string, ReportedType>>;
  /** Exported types that have no chain, with the reason. */
  readonly skippedTypes: Readonly<Record<string, string>>;
  readonly skippedTypeCodes?: Readonly<Record<string, SkipCode>>;
  /** Present if the target asks for extension methods. */
  readonly extensions?: ExtensionsReport;
  /** The target's further entries. Each has a report of its own, in the folder of its name. */
  readonly entries?: readonly string[];
}

function typeIn(report: Report, name: string): ReportedType | undefined {
  return Object.hasOwn(report.types, name) ? report.types[name] : undefined;
}

/** Every step of a type, the inherited ones included. */
export function membersOf(report: Report, name: string): Map<string, ReportedMember> {
  const type = typeIn(report, name);
  const members = new Map((type?.extends ?? []).toReversed().flatMap((base) => [...membersOf(report, base)]));
  for (const member of type?.without ?? []) members.delete(member);
  for (const [member, details] of Object.entries(type?.members ?? {})) members.set(member, details);
  return members;
}

/**
 * Every skip of a type, its own before the inherited ones. A member can be both here and in `membersOf`, as when a
 * property keeps its setter but loses its `doX` step to a name clash.
 */
export function skipsOf(report: Report, name: string): ReportedSkip[] {
  const type = typeIn(report, name);
  return [...(type?.skipped ?? []), ...(type?.extends ?? []).flatMap((base) => skipsOf(report, base))];
}
