// Writes the types of the two parameters of an event step, `whenX(handler, options)`.
import { ts } from "ts-morph";
import { type Code, code, core, global, join, SELF, symbol } from "../../model/code.js";
import { type Parameter, type Signature, signatureCode } from "../../model/signature.js";
import { isThisType } from "../compiler/internals.js";
import { classOf, isAccessible, isNothing, isOptional, partsOf, propertyOf } from "../compiler/symbols.js";
import { attempt, Binding, typeCode } from "../text/scope.js";
import { parametersOf, readParameter, returnCode, type SourceParameter } from "../text/signatures.js";
import type { PropertyInfo } from "./rule.js";

/** Whether a handler's `declared` type can be narrowed to the chained object's, as `EventTarget` can for a button. */
function couldBeSender({ scope, owner, receiver }: PropertyInfo, declared: ts.Type): boolean {
  const { checker } = scope.context;
  if (receiver.length > 0 || isThisType(declared) || declared.flags & ts.TypeFlags.Void) return false;
  return (
    partsOf(declared).some((part) => classOf(part) === owner.type) || checker.isTypeAssignableTo(owner.type, declared)
  );
}

/** Narrows the `currentTarget` or `target` of an event to the chained object's type, if that is what it holds. */
function promotedEvent(info: PropertyInfo, event: ts.Type): Code | undefined {
  const { scope } = info;
  const { checker } = scope.context;
  const find = (name: string): ts.Symbol | undefined => propertyOf(checker, event, name);
  // `target` is the sender only in an event object that has a `type` and does not bubble. Elsewhere it can be anything.
  const sender = find("currentTarget") ?? (find("type") && !find("bubbles") ? find("target") : undefined);
  if (!sender || isOptional(sender)) return undefined;
  const declared = checker.getTypeOfSymbol(sender);
  if (!couldBeSender(info, declared)) return undefined;
  const exact = symbol({ kind: "sender", key: sender.name });
  if (!(declared.flags & ts.TypeFlags.Any)) return code`${typeCode(event, scope, Binding.Intersection)} & ${exact}`;
  // `any & T` is still `any`, so the property has to be removed with `Omit`. That would break a union or a class with
  // private members, so those stay as they are.
  if (event.isUnion() || !checker.getPropertiesOfType(event).every((property) => isAccessible(property)))
    return undefined;
  return code`${global("Omit")}<${typeCode(event, scope)}, "${sender.name}"> & ${exact}`;
}

/**
 * Expands a rest parameter of tuple type: `(...args: [code: number])` becomes `(code: number)`. That reads better, and
 * lets a first element named `sender` be recognised.
 */
function spreadTuple(checker: ts.TypeChecker, parameter: SourceParameter): SourceParameter[] {
  if (!parameter.rest || !checker.isTupleType(parameter.type)) return [parameter];
  const tuple = parameter.type as ts.TupleTypeReference;
  const { combinedFlags, elementFlags, labeledElementDeclarations: labels } = tuple.target;
  if (combinedFlags & ts.ElementFlags.Variable) return [parameter];
  const types = checker.getTypeArguments(tuple).slice(0, elementFlags.length);
  return types.map((type, index) => {
    const name = labels?.[index]?.name;
    const optional = elementFlags[index] === ts.ElementFlags.Optional;
    return { name: name && ts.isIdentifier(name) ? name.text : `arg${index}`, type, optional, rest: false };
  });
}

function handlerCode(info: PropertyInfo, handler: ts.Type): Code {
  const { scope } = info;
  const { checker } = scope.context;
  const present = checker.getNonNullableType(handler);
  const [signature, ...more] = present.getCallSignatures();
  if (!signature || more.length > 0 || signature.typeParameters || present.isUnion()) return typeCode(present, scope);

  const parameters = parametersOf(checker, signature).flatMap((parameter) => spreadTuple(checker, parameter));
  const read = parameters.map((parameter, index): Parameter => {
    if (index > 0 || parameter.rest) return readParameter(parameter, scope);
    const isSender = parameter.name === "sender" && couldBeSender(info, parameter.type);
    const promoted = isSender ? SELF : promotedEvent(info, parameter.type);
    return promoted ? { ...parameter, type: promoted } : readParameter(parameter, scope);
  });
  if (signature.thisParameter) {
    const declared = checker.getTypeOfSymbol(signature.thisParameter);
    read.unshift({ name: "this", type: couldBeSender(info, declared) ? SELF : typeCode(declared, scope) });
  }
  return code`${signatureCode({ parameters: read })} => ${returnCode(signature, scope)}`;
}

/** The object types that a subscribe method accepts as options: of `boolean | Options`, only `Options`. */
function optionObjects(checker: ts.TypeChecker, options: ts.Type | undefined): ts.Type[] {
  const isBag = (part: ts.Type): boolean =>
    (part.flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection)) !== 0 &&
    part.getCallSignatures().length === 0 &&
    !checker.isArrayLikeType(part);
  return options ? partsOf(options).filter(isBag) : [];
}

/** Whether the library's own options have `once` and `signal`, as the DOM's `AddEventListenerOptions` do. */
export const hasNativeOptions = (checker: ts.TypeChecker, options: ts.Type | undefined): boolean =>
  optionObjects(checker, options).some((bag) => propertyOf(checker, bag, "once") && propertyOf(checker, bag, "signal"));

/** The signature of a `whenX` step. If the handler's type cannot be written, `fallback` gives a reference to it. */
export function eventSignature(
  info: PropertyInfo,
  handler: ts.Type,
  options: ts.Type | undefined,
  fallback: (what: string) => Code,
): Signature {
  const { scope } = info;
  const { checker } = scope.context;
  const isNative = info.property.name === "addEventListener" && hasNativeOptions(checker, options);
  const forms = isNative
    ? [attempt(() => options && typeCode(checker.getNonNullableType(options), scope))]
    : optionObjects(checker, options).map((bag) =>
        attempt(() => code`(${core("EventOptions")} & ${typeCode(bag, scope, Binding.Intersection)})`),
      );
  const known = forms.filter((form) => form !== undefined);
  return {
    parameters: [
      { name: "handler", type: attempt(() => handlerCode(info, handler), fallback) },
      { name: "options", optional: true, type: known.length > 0 ? join(known, " | ") : core("EventOptions") },
    ],
  };
}

/** An overload's first parameter, if the overload can be called as `(eventName, handler)`. */
export function eventNameParameter(checker: ts.TypeChecker, signature: ts.Signature): SourceParameter | undefined {
  const [name, handler, ...others] = parametersOf(checker, signature);
  if (!handler || handler.rest || others.some(({ optional, rest }) => !optional && !rest)) return undefined;
  return handler.type.flags & (ts.TypeFlags.StringLike | ts.TypeFlags.NumberLike) ? undefined : name;
}

/** Whether a parameter takes a function. */
export function takesHandler(checker: ts.TypeChecker, type: ts.Type): boolean {
  return partsOf(type).some((part) => !isNothing(part) && checker.getApparentType(part).getCallSignatures().length > 0);
}
