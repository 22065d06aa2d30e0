import type { ts } from "ts-morph";
import type { Code } from "../../model/code.js";
import { inherit, type Member, type Skip, type Statement } from "../../model/library.js";
import { labelOf } from "../../model/statement.js";
import { hidingTag } from "../docs.js";
import { namedEvents } from "../events/named-events.js";
import { observable, subscribeFunction } from "../events/property-events.js";
import { isMethod, isSymbolKeyed } from "../symbols.js";
import { attempt } from "../text/scope.js";
import { method } from "./method.js";
import type { Finding, MemberRule, Site } from "./reading.js";
import { setCall } from "./set-call.js";
import { setter } from "./setter.js";

const RULES: readonly MemberRule[] = [setter, method, namedEvents, observable, subscribeFunction, setCall];

/** What became of one property. */
export interface Outcome {
  readonly members: readonly { readonly member: Member; readonly origin: Finding["origin"] }[];
  readonly skipped: readonly Skip[];
}

/** The outcome of the same property in a base, and that base's type arguments. */
export interface Inherited {
  readonly outcome: Outcome;
  readonly typeArguments: readonly Code[];
}

export const skip = (member: string, reason: string): Outcome => ({ members: [], skipped: [{ member, reason }] });

export const sameItems = (a: readonly unknown[] = [], b: readonly unknown[] = []): boolean =>
  a.length === b.length && a.every((item, index) => item === b[index]);

/** Why a property that the compiler calls public is left out all the same. Overloads are judged one by one. */
export function hidingReason(property: ts.Symbol): string | undefined {
  if (isSymbolKeyed(property)) return "keyed by a symbol";
  if (property.name.startsWith("_")) return "private by convention";
  const tag = isMethod(property) ? undefined : hidingTag(property);
  return tag && `tagged ${tag}`;
}

const identity = (statement: Statement): string =>
  statement.kind === "event" ? `event ${statement.key}` : statement.kind;

function inheritedMembers(inherited: readonly Inherited[]): (finding: Finding) => Member | undefined {
  const offered = inherited.map(({ outcome, typeArguments }) => ({
    typeArguments,
    members: new Map(outcome.members.map((entry) => [identity(entry.member.statement), entry])),
  }));
  return ({ statement, origin }) => {
    for (const { members, typeArguments } of offered) {
      const entry = members.get(identity(statement));
      if (entry && sameItems(entry.origin, origin)) return inherit(entry.member, typeArguments);
    }
    return undefined;
  };
}

/** Runs every member rule on one property. */
export function readProperty(site: Site, inherited: readonly Inherited[]): Outcome {
  const { property, subject } = site;
  const results = RULES.map((rule) => rule(site));
  const findings = results.flatMap((result) => (typeof result === "string" ? [] : result));
  if (findings.length === 0) {
    return skip(property.name, results.findLast((result) => typeof result === "string") ?? "cannot be called");
  }

  const fromBase = inheritedMembers(inherited);
  const members: Outcome["members"][number][] = [];
  const skipped: Skip[] = [];
  for (const finding of findings) {
    const { statement, origin } = finding;
    const member =
      fromBase(finding) ??
      attempt((): Member => {
        const signatures = [...new Map(finding.signatures().map((signature) => [signature.code, signature])).values()];
        return { statement, signatures, ...(subject.named && { owner: subject.code }) };
      });
    if (member) members.push({ member, origin });
    else
      skipped.push({
        member: labelOf(statement),
        reason: "its parameters have types that cannot be named from outside",
      });
  }
  return { members, skipped };
}
