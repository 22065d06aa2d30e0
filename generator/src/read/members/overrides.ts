// How a method's step can follow a subclass that overrides the method. The core's types/overrides.ts does the following.
import { ts } from "ts-morph";
import type { Code } from "../../model/code.js";
import type { Override } from "../../model/library.js";
import { instantiate } from "../compiler/internals.js";
import { partsOf, withConstraints } from "../compiler/symbols.js";
import { parametersOf } from "../text/signatures.js";
import { takesHandler } from "./handler.js";

/** The names that an overload takes, if it takes an event's name and then a handler. */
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

/** `overloads` are all of the method's, and `kept` are those of its step. */
export function overrideOf(
  checker: ts.TypeChecker,
  callee: Code,
  overloads: readonly ts.Signature[],
  kept: readonly ts.Signature[],
): Override {
  const names = kept.map((signature) => eventNamesOf(checker, signature));
  // The compiler's error quotes the last overload, and an editor shows the first, so both are left to the library's.
  const position = Math.max(1, kept.length - 1);
  if (!names.some(Boolean))
    return { kind: overloads.length === 1 && !overloads[0]?.typeParameters ? "exact" : "added", callee, position };
  // An overload that takes any name would take the object's own events too.
  const general = names.findIndex((type) => type && checker.isTypeAssignableTo(checker.getStringType(), type));
  return { kind: "event", callee, position: general < 0 ? position : general };
}
