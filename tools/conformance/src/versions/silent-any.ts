// Finds parameters that are `any` in a step and not in the installed library. A chain's declarations name the types of
// the version that they were generated from, and a name that another version lacks turns into `any` without an error.
import ts from "typescript";
import type { Fault } from "../audit/audit.js";
import { offeredBy } from "../audit/offered.js";
import { expectedMembers } from "../expected/members.js";
import { stepNameOf } from "../expected/names.js";
import type { ExpectedStep } from "../expected/steps.js";
import { expectedTypes } from "../expected/types.js";
import type { Context } from "../program/context.js";
import { branches, isAny, parameterList } from "../program/types.js";

/** The types that a list of overloads has at each position: `argument 2`, or `argument 2, parameter 1` in a callback. */
type Positions = Map<string, ts.Type[]>;

function addPositions(context: Context, found: Positions, position: string, type: ts.Type, depth = 1): Positions {
  const { checker } = context;
  const [item = type] = checker.isArrayType(type) ? checker.getTypeArguments(type as ts.TypeReference) : [];
  found.set(position, [...(found.get(position) ?? []), item]);
  for (const callback of depth > 0 ? branches(item).flatMap((branch) => branch.getCallSignatures()) : []) {
    for (const [index, parameter] of parameterList(context, callback).entries())
      addPositions(context, found, `${position}, parameter ${index + 1}`, parameter.type, depth - 1);
  }
  return found;
}

function positionsOf(context: Context, argumentLists: readonly (readonly ts.Type[])[]): Positions {
  const found: Positions = new Map();
  for (const list of argumentLists)
    for (const [index, type] of list.entries()) addPositions(context, found, `argument ${index + 1}`, type);
  return found;
}

const argumentsOf = (context: Context, overloads: readonly ts.Signature[]): ts.Type[][] =>
  overloads.map((overload) => parameterList(context, overload).map(({ type }) => type));

function libraryArguments(context: Context, step: ExpectedStep): ts.Type[][] {
  if ("handlers" in step) return step.handlers().map((handler) => [handler]);
  return "overloads" in step ? argumentsOf(context, step.overloads) : [[step.value]];
}

/** The compiler's stand-in for a name that it cannot resolve. It behaves as `any`. */
const isUnresolved = (type: ts.Type): boolean =>
  isAny(type) && /^(error|unresolved)$/.test((type as { intrinsicName?: string }).intrinsicName ?? "");

/** A library often ends its overloads with one that takes `any`, so a step may have that one beside precise ones. */
function isLost(ours: readonly ts.Type[], theirs: readonly ts.Type[] = []): boolean {
  return theirs.some((type) => !isAny(type)) && (ours.some(isUnresolved) || ours.every(isAny));
}

export function findSilentAny(context: Context): Fault[] {
  const faults: Fault[] = [];
  // Many types inherit the same step for the same member. One of them is enough.
  const seen = new Map<unknown, Set<unknown>>();
  for (const owner of expectedTypes(context)) {
    const { steps } = offeredBy(context, owner.type);
    for (const [step, { property }] of expectedMembers(context, owner).flatMap((from) =>
      from.steps.map((step) => [step, from] as const),
    )) {
      const member = stepNameOf(step.action, context.output.target);
      const offered = steps.get(member);
      if (!offered?.statements.includes(step.action.statement)) continue;
      const origins = seen.get(offered.declaration) ?? new Set();
      if (origins.has(property.valueDeclaration)) continue;
      seen.set(offered.declaration, origins.add(property.valueDeclaration));
      const theirs = positionsOf(context, libraryArguments(context, step));
      for (const [position, ours] of positionsOf(context, argumentsOf(context, offered.overloads()))) {
        if (isLost(ours, theirs.get(position))) faults.push({ kind: "any", type: owner.id, member, detail: position });
      }
    }
  }
  return faults;
}
