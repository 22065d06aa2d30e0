// Looks skips up in `report.json`. The report is never asked what ought to be generated.
import ts from "typescript";
import type { OwedType } from "../design/owed-types.js";
import type { Session } from "../program/session.js";
import { genericOf, objectFlagsOf } from "../program/types.js";

interface Entry {
  readonly chain: string;
  readonly extends?: readonly string[];
  readonly skipped?: readonly { readonly member: string; readonly reason: string }[];
}

export interface SkipReport {
  readonly types: Readonly<Record<string, Entry>>;
}

/** The design's reasons for a member to have no step, a target's, and the two ways for a call not to compile. */
export const isAllowedReason = (reason: string): boolean =>
  /^(readonly|returns a value|makes a new object|private by convention|tagged @|excluded|an optional method|needs another `this`)/.test(
    reason,
  );

/** What all the instances of a generic class, alias or literal type have in common. */
function identitiesOf(type: ts.Type): unknown[] {
  const literal = objectFlagsOf(type) & ts.ObjectFlags.Anonymous ? type.symbol : undefined;
  return [genericOf(type), type.aliasSymbol, literal].filter((identity) => identity !== undefined);
}

/** Gives the reasons that the report has for a type's skips, by member. */
export function skipFinder(
  { checker, output }: Session,
  { types }: SkipReport,
): (owner: OwedType) => Map<string, string[]> {
  const byChain = new Map(Object.values(types).map((entry) => [entry.chain, entry]));
  const entries = new Map<unknown, Entry[]>();
  // Each chain type names the type that it is for, as the default of its first parameter.
  for (const { name, typeParameters } of output.statements.filter(ts.isInterfaceDeclaration)) {
    const [entry, self] = [byChain.get(name.text), typeParameters?.[0]?.default];
    if (!entry || !self) continue;
    for (const identity of identitiesOf(checker.getTypeFromTypeNode(self))) {
      entries.set(identity, [...(entries.get(identity) ?? []), entry]);
    }
  }

  return ({ declared, type }) => {
    const lineage = new Set([declared, type].flatMap(identitiesOf).flatMap((identity) => entries.get(identity) ?? []));
    const reasons = new Map<string, string[]>();
    for (const entry of lineage) {
      for (const base of entry.extends ?? []) lineage.add(types[base] as Entry);
      for (const { member, reason } of entry.skipped ?? [])
        reasons.set(member, [...(reasons.get(member) ?? []), reason]);
    }
    return reasons;
  };
}
