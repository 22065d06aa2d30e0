// Whether a step takes what its statement does.
import type ts from "typescript";
import type { ExpectedStep } from "../expected/steps.js";
import type { Context } from "../program/context.js";
import { parameterList } from "../program/types.js";
import { compareOverloads, compareTypes, type Difference, firstOf } from "./compare-types.js";
import { compareHandlers } from "./handlers.js";
import type { OfferedStep } from "./offered.js";

function compareSetter(context: Context, overloads: readonly ts.Signature[], accepted: ts.Type): Difference {
  return firstOf(overloads, (overload) => {
    const [value, ...others] = parameterList(context, overload);
    if (value?.arity !== "required" || others.length > 0) return "a setter that does not take exactly one value";
    return compareTypes(context, value.type, accepted);
  });
}

function compareMethod(context: Context, ours: readonly ts.Signature[], theirs: readonly ts.Signature[]): Difference {
  const inOrder = (left: readonly ts.Signature[], right: readonly ts.Signature[]): Difference =>
    left.length === right.length
      ? firstOf(left, (overload, index) => compareOverloads(context, overload, right[index] as ts.Signature))
      : `${left.length} overloads where upstream has ${right.length}`;
  // An overload that repeats an earlier one's parameters can never be chosen, so a step may leave it out.
  const distinct = (list: readonly ts.Signature[]) =>
    list.filter((overload, index) =>
      list.slice(0, index).every((earlier) => compareOverloads(context, overload, earlier)),
    );
  return inOrder(ours, theirs) && inOrder(distinct(ours), distinct(theirs));
}

/** Many types inherit the same setter and property, so a pair that has agreed once is not compared again. */
export function stepComparer(
  context: Context,
): (offered: OfferedStep, expected: ExpectedStep, sender: ts.Type) => Difference {
  const agreed = new Map<ts.Node, Map<unknown, ts.Type>>();
  return ({ lookup, overloads }, expected, sender) => {
    if ("handlers" in expected) return compareHandlers(context, overloads(), expected.handlers(), sender);
    if ("overloads" in expected) return compareMethod(context, overloads(), expected.overloads);
    const origin = sender.getProperty(expected.action.member)?.valueDeclaration;
    if (lookup && agreed.get(lookup)?.get(origin) === expected.value) return undefined;
    const difference = compareSetter(context, overloads(), expected.value);
    if (lookup && origin && !difference)
      agreed.set(lookup, (agreed.get(lookup) ?? new Map()).set(origin, expected.value));
    return difference;
  };
}
