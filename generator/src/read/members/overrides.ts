// A user's subclass can override a method with other parameters. This file decides how the method's step adapts to
// that; the types that do the adapting are in the core's types/overrides.ts.
import { ts } from "ts-morph";
import type { Code } from "../../model/code.js";
import type { Override } from "../../model/library.js";
import { sameItems } from "../../same-items.js";
import { instantiate } from "../compiler/internals.js";
import { callsOf, partsOf, withConstraints } from "../compiler/symbols.js";
import { parametersOf } from "../text/signatures.js";
import { takesHandler } from "./handler.js";

/** The type of an overload's first parameter, if the overload looks like `(eventName, handler)`. */
function eventNamesOf(checker: ts.TypeChecker, signature: ts.Signature): ts.Type | undefined {
  const types = withConstraints(checker, signature.typeParameters ?? []);
  const [name, handler] = parametersOf(checker, signature)
    .slice(0, 2)
    .map(({ type, rest }) => (rest ? undefined : instantiate(checker, type, types)));
  if (!name || !handler) return undefined;
  const isOpen = (type: ts.Type): boolean => (type.flags & ts.TypeFlags.Instantiable) !== 0;
  const isName = partsOf(name).some((part) => part.flags & ts.TypeFlags.StringLike || isOpen(part));
  const bound = isOpen(handler) ? checker.getBaseConstraintOfType(handler) : handler;
  return isName && bound && takesHandler(checker, bound) ? (checker.getBaseConstraintOfType(name) ?? name) : undefined;
}

/**
 * Whether a type is a union of functions whose parameters differ. Such a union accepts only the arguments that all its
 * functions accept, while `Parameters<Union>` would allow those of any one of them.
 */
function isDisputed(checker: ts.TypeChecker, type: ts.Type): boolean {
  if (!type.isUnion()) return false;
  const [first, ...others] = type.types.map((part) =>
    callsOf(checker, part).flatMap((signature) => parametersOf(checker, signature).map((each) => each.type)),
  );
  return others.some((types) => !sameItems(types, first));
}

/**
 * Chooses how a step adapts to overrides. `type` is the method's type, and `kept` are the overloads that the step has.
 */
export function overrideOf(
  checker: ts.TypeChecker,
  callee: Code,
  type: ts.Type,
  kept: readonly ts.Signature[],
): Override {
  const names = kept.map((signature) => eventNamesOf(checker, signature));
  // The extra overload goes in the middle if it can, since editors show the first overload and errors quote the last.
  const position = Math.max(1, kept.length - 1);
  if (!names.some(Boolean)) {
    const [only, ...others] = callsOf(checker, type);
    const isExact = others.length === 0 && !only?.typeParameters && !isDisputed(checker, type);
    return { kind: isExact ? "exact" : "added", callee, position };
  }
  // The extra overload must precede `on(name: string, ...)`, which would otherwise catch a subclass's events first.
  const general = names.findIndex((type) => type && checker.isTypeAssignableTo(checker.getStringType(), type));
  return { kind: "event", callee, position: general < 0 ? position : general };
}
