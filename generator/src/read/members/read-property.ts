import type { Statement } from "fluent-extensions/definitions";
import type { ts } from "ts-morph";
import type { Code } from "../../model/code.js";
import { inherit, type Member } from "../../model/library.js";
import { signatureCode } from "../../model/signature.js";
import { type Cause, cause, labelOf, type Skip } from "../../model/skips.js";
import { sameItems } from "../../same-items.js";
import { hidingTag } from "../compiler/docs.js";
import { isMethod, isSymbolKeyed } from "../compiler/symbols.js";
import { attempt } from "../text/scope.js";
import { method, setCall } from "./method.js";
import { deprecate, listedDeprecation } from "./misleading.js";
import { namedEvents } from "./named-events.js";
import { propertyEvents } from "./property-events.js";
import type { Candidate, MemberRule, PropertyInfo } from "./rule.js";
import { setter } from "./setter.js";

const RULES: readonly MemberRule[] = [setter, method, namedEvents, propertyEvents, setCall];

/** The result of reading one property: the members that will be steps, and the skips for the report. */
export interface Outcome {
  readonly members: readonly { readonly member: Member; readonly origin: Candidate["origin"] }[];
  readonly skipped: readonly Skip[];
}

/** The result of reading the same property in a base type, with the type arguments that the subtype gives that base. */
export interface Inherited {
  readonly outcome: Outcome;
  readonly typeArguments: readonly Code[];
}

export const skip = (member: string, why: Cause): Outcome => ({ members: [], skipped: [{ member, ...why }] });

/**
 * Why a public property gets no step: it has a symbol key, a `_` prefix or a tag such as `@internal`. A method's tags
 * are ignored here, because the method rule checks them overload by overload.
 */
export function hidingCause(property: ts.Symbol): Cause | undefined {
  if (isSymbolKeyed(property)) return cause("symbol-key");
  if (property.name.startsWith("_")) return cause("private-name");
  const tag = isMethod(property) ? undefined : hidingTag(property);
  return tag ? cause("tagged", tag) : undefined;
}

const identity = (statement: Statement): string =>
  `${statement.operation} ${statement.path.length} ${statement.operation === "subscribe" ? statement.key : ""}`;

function inheritedMembers(inherited: readonly Inherited[]): (candidate: Candidate) => Member | undefined {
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

/** Runs every member rule on one property, and keeps the statements that `isWanted` accepts. */
export function readProperty(
  info: PropertyInfo,
  inherited: readonly Inherited[],
  isWanted: (statement: Statement) => boolean = () => true,
): Outcome {
  const { property, owner } = info;
  const results = RULES.map((rule) => rule(info));
  const candidates = results.flatMap((result) => ("code" in result ? [] : result));
  if (candidates.length === 0) {
    return skip(property.name, results.findLast((result) => "code" in result) ?? cause("not-callable"));
  }

  const fromBase = inheritedMembers(inherited);
  const members: Outcome["members"][number][] = [];
  const skipped: Skip[] = [];
  for (const candidate of candidates.filter(({ statement }) => isWanted(statement))) {
    const { statement, lowPriority, isLate } = candidate;
    const listed = listedDeprecation(info, statement, candidates);
    const origin = listed ? [...candidate.origin, listed.reason] : candidate.origin;
    const read = (): Member => {
      const distinct = new Map(candidate.signatures().map((signature) => [signatureCode(signature).id, signature]));
      const member = {
        statement,
        signatures: [...distinct.values()],
        lowPriority,
        isLate,
        override: candidate.override?.(),
        ...(owner.named && { owner: owner.code }),
      };
      return listed ? deprecate(member, listed) : member;
    };
    const member = fromBase({ ...candidate, origin }) ?? attempt(read, (what) => cause("unnameable-type", what));
    if ("statement" in member) members.push({ member, origin });
    else skipped.push({ member: labelOf(statement), ...member });
  }
  return { members, skipped };
}
