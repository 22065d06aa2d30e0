// Whether a step takes what its statement does.
import type ts from "typescript";
import type { OwedStep } from "../design/owed-steps.js";
import type { Session } from "../program/session.js";
import { parameterList } from "../program/types.js";
import { compareOverloads, compareTypes, type Difference, firstOf } from "./agreement.js";
import { compareHandlers } from "./handlers.js";
import type { OfferedStep } from "./offered.js";

function compareSetter(session: Session, overloads: readonly ts.Signature[], accepted: ts.Type): Difference {
  return firstOf(overloads, (overload) => {
    const [value, ...others] = parameterList(session, overload);
    if (value?.arity !== "required" || others.length > 0) return "a setter that does not take exactly one value";
    return compareTypes(session, value.type, accepted);
  });
}

function compareMethod(session: Session, ours: readonly ts.Signature[], theirs: readonly ts.Signature[]): Difference {
  const inOrder = (left: readonly ts.Signature[], right: readonly ts.Signature[]): Difference =>
    left.length === right.length
      ? firstOf(left, (overload, index) => compareOverloads(session, overload, right[index] as ts.Signature))
      : `${left.length} overloads where upstream has ${right.length}`;
  // An overload that repeats an earlier one's parameters can never be chosen, so a step may leave it out.
  const distinct = (list: readonly ts.Signature[]) =>
    list.filter((overload, index) =>
      list.slice(0, index).every((earlier) => compareOverloads(session, overload, earlier)),
    );
  return inOrder(ours, theirs) && inOrder(distinct(ours), distinct(theirs));
}

/** Most setters are inherited unchanged by many types. Each is compared once for each property that it meets. */
export function stepComparer(session: Session): (offered: OfferedStep, owed: OwedStep, sender: ts.Type) => Difference {
  const agreed = new Map<ts.Node, Map<unknown, ts.Type>>();
  return ({ lookup, overloads }, owed, sender) => {
    if ("handlers" in owed) return compareHandlers(session, overloads(), owed.handlers(), sender);
    if ("overloads" in owed) return compareMethod(session, overloads(), owed.overloads);
    const origin = sender.getProperty(owed.action.member)?.valueDeclaration;
    if (lookup && agreed.get(lookup)?.get(origin) === owed.value) return undefined;
    const difference = compareSetter(session, overloads(), owed.value);
    if (lookup && origin && !difference) agreed.set(lookup, (agreed.get(lookup) ?? new Map()).set(origin, owed.value));
    return difference;
  };
}
