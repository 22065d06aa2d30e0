// The methods that get a step although they return a value, as docs/steps.md lists them.
import ts from "typescript";
import type { Context } from "../program/context.js";
import {
  branches,
  genericOf,
  isAny,
  isCallback,
  isVoid,
  mayBeMissing,
  overloadsOf,
  parameterList,
} from "../program/types.js";
import { declaringType, isOfLanguage, makesOrFinds, ownResultOf } from "./methods.js";
import { isDocumentedAsNew, isThenable, makesNew } from "./misleading.js";
import { isMethod, isPublic, isWritable } from "./visibility.js";
import { descriptionOf, startsWithWord } from "./words.js";

function isSubscription(context: Context, signature: ts.Signature): boolean {
  const [, handler, ...others] = parameterList(context, signature);
  if (!handler || handler.arity === "rest" || others.some(({ arity }) => arity === "required")) return false;
  const isLoose = branches(handler.type).some((type) => isAny(type) || type.getSymbol()?.name === "Function");
  return isLoose || isCallback(context, handler.type);
}

const LOOKUP_PARAMETERS = "i n index key name id path selector offset count min max radix fallback".split(" ");

function isAccessor(context: Context, signature: ts.Signature, property: ts.Symbol): boolean {
  const { checker } = context;
  if (startsWithWord(property.name, "get find is has can to create clone read peek pop shift next at parse format"))
    return false;
  const [first, ...others] = parameterList(context, signature);
  if (!first || first.arity === "rest" || others.some(({ arity }) => arity !== "optional")) return false;
  const pairs = descriptionOf(checker, signature).matchAll(
    /\b(get|set)(?:s|ter)? ?(?:\/|or|and) ?(?=(unset|[gs]et)(?:s|ter)?\b)/g,
  );
  if ([...pairs].some(([, one, other]) => (one === "get") === (other === "set"))) return true;

  const bare = overloadsOf(checker.getTypeOfSymbol(property)).find((each) => each.parameters.length === 0);
  const result = signature.getReturnType();
  const read = first.arity === "optional" ? result : bare?.getReturnType();
  if (!read || !checker.isTypeAssignableTo(result.getNonNullableType(), read)) return false;
  const isKnown = (type: ts.Type) => !mayBeMissing(type) && !(type.flags & (ts.TypeFlags.Any | ts.TypeFlags.Unknown));
  const takesWhatItGives = branches(first.type).some((type) => isKnown(type) && checker.isTypeAssignableTo(type, read));
  if (!takesWhatItGives || !isKnown(read.getNonNullableType())) return false;
  const { name = "" } = first;
  const replaced = /^new(\p{Lu}.*)/u.exec(name)?.[1]?.toLowerCase();
  if (["value", "newValue", property.name].includes(name)) return true;
  if (replaced && property.name.toLowerCase().endsWith(replaced)) return true;
  if (LOOKUP_PARAMETERS.includes(name) || name.startsWith("default")) return false;
  return first.arity === "required" || branches(result).some(isVoid);
}

function isMutator(context: Context, signature: ts.Signature, property: ts.Symbol, owner: ts.Type): boolean {
  if (!ownResultOf(context, signature, property, owner) || makesOrFinds(context, property, signature.getReturnType()))
    return false;
  if (makesNew(context, signature, property, owner)) return false;
  if (isDocumentedAsNew(context, signature) === false) return true;
  const declarer = declaringType(context, property, owner);
  const members = declarer.getProperties();
  if (members.some(({ name }) => /^(equals|eq|isSame|compare|compareTo|valueOf|plus)$/.test(name))) return false;
  const isOwn = (type: ts.Type) => declarer.isClassOrInterface() && genericOf(type) === declarer;

  const [first] = parameterList(context, signature);
  const parts = first ? branches(first.type) : [];
  if (parts.some((type) => genericOf(type).isClassOrInterface()) && !parts.some(isOwn)) {
    const hasField = members.some((member) => !isPublic(member) && !isMethod(member) && isWritable(member));
    if (/^(add|append|prepend|insert|push|remove)\p{Lu}/u.test(property.name)) return true;
    if (/^(add|append|prepend|insert|push|remove)$/.test(property.name) && hasField) return true;
  }
  const isLink = (call: ts.Signature) =>
    isOwn(call.getReturnType()) && !parameterList(context, call).some(({ type }) => isOwn(type));
  return members
    .map((member) => overloadsOf(context.checker.getTypeOfSymbol(member)))
    .every((calls) => calls.length > 0 && calls.every(isLink));
}

export function isCalledForEffect(
  context: Context,
  signature: ts.Signature,
  property: ts.Symbol,
  owner: ts.Type,
): boolean {
  const { name } = property;
  const result = signature.getReturnType();
  if (isOfLanguage(signature) || name === "clone") return false;
  const isStatus = branches(result).every((type) => type.flags & ts.TypeFlags.BooleanLike || mayBeMissing(type));
  if (startsWithWord(name, "set") && isStatus) return true;
  if (isMutator(context, signature, property, owner)) return true;
  if (isThenable(context, result)) return false;
  if (/^(on|once|addListener|addEventListener)$/.test(name) && isSubscription(context, signature)) return true;
  return !ownResultOf(context, signature, property, owner) && isAccessor(context, signature, property);
}
