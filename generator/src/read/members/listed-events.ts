// Supports the target's `events` key, which names the events of a library that declares only `on(name: string, ...)`.
import { ts } from "ts-morph";
import type { Rules } from "../../config/rules.js";
import { hidingTag } from "../compiler/docs.js";
import { instantiate } from "../compiler/internals.js";
import { callsOf, partsOf, withConstraints } from "../compiler/symbols.js";
import { eventNameParameter } from "./handler.js";
import { isSubscribeMethod } from "./idioms.js";

/** Whether an overload accepts any string as the event's name, and needs only a handler besides. */
export function takesAnyName(checker: ts.TypeChecker, signature: ts.Signature): boolean {
  const name = eventNameParameter(checker, signature);
  if (!name || hidingTag(signature)) return false;
  const accepted = instantiate(checker, name.type, withConstraints(checker, signature.typeParameters ?? []));
  return partsOf(accepted).some(({ flags }) => flags & (ts.TypeFlags.String | ts.TypeFlags.Any));
}

/**
 * The events that the `events` key lists for a type, if `property` is a subscribe method that accepts any name.
 * `scopes` has the rules of the target and of each package, with the type names to match their patterns against.
 */
export function listedEventsOf(
  checker: ts.TypeChecker,
  scopes: readonly { readonly rules: Rules; readonly names: readonly string[] }[],
  property: ts.Symbol,
): string[] {
  if (scopes.every(({ rules }) => rules.events.empty)) return [];
  if (!isSubscribeMethod(property.name)) return [];
  const overloads = callsOf(checker, checker.getTypeOfSymbol(property));
  if (!overloads.some((signature) => takesAnyName(checker, signature))) return [];
  return scopes.flatMap(({ rules, names }) => rules.events.namesOn(names));
}
