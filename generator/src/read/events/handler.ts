// The `handler` and `options` of a `whenX` step.
import { ts } from "ts-morph";
import { type Code, core, global, SELF } from "../../model/code.js";
import { isThisType } from "../internals.js";
import type { Site } from "../members/reading.js";
import { classOf, isAccessible, isNothing, isOptional, partsOf, propertyOf } from "../symbols.js";
import { attempt, Binding, typeCode } from "../text/scope.js";
import { labelOf, type Parameter, parameterCode, parametersOf, returnCode } from "../text/signatures.js";

/** Whether `declared` is a looser way to say the chained object's type. */
function couldBeSender({ scope, subject }: Site, declared: ts.Type): boolean {
  const { checker } = scope.context;
  if (isThisType(declared) || declared.flags & ts.TypeFlags.Void) return false;
  return (
    partsOf(declared).some((part) => classOf(part) === subject.type) ||
    checker.isTypeAssignableTo(subject.type, declared)
  );
}

/** The event's type with its sender made exact, where it holds the sender. */
function promotedEvent(site: Site, event: ts.Type): Code | undefined {
  const { scope } = site;
  const { checker } = scope.context;
  const find = (name: string): ts.Symbol | undefined => propertyOf(checker, event, name);
  // Without a `type`, this is a payload, whose `target` can be anything that the event is about.
  const sender = find("currentTarget") ?? (find("type") && !find("bubbles") ? find("target") : undefined);
  if (!sender || isOptional(sender)) return undefined;
  const declared = checker.getTypeOfSymbol(sender);
  if (!couldBeSender(site, declared)) return undefined;
  const exact = `{ readonly ${sender.name}: ${SELF} }`;
  if (!(declared.flags & ts.TypeFlags.Any)) return `${typeCode(event, scope, Binding.Intersection)} & ${exact}`;
  // `any` survives an intersection. It can be taken out only where that loses no private member.
  if (event.isUnion() || !checker.getPropertiesOfType(event).every((property) => isAccessible(property)))
    return undefined;
  return `${global("Omit")}<${typeCode(event, scope)}, "${sender.name}"> & ${exact}`;
}

/** `(...args: [code: number])` reads better as `(code: number)`, and shows a sender in first place. */
function spreadTuple(checker: ts.TypeChecker, parameter: Parameter): Parameter[] {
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

function handlerCode(site: Site, handler: ts.Type): Code {
  const { scope } = site;
  const { checker } = scope.context;
  const present = checker.getNonNullableType(handler);
  const [signature, ...more] = present.getCallSignatures();
  if (!signature || more.length > 0 || signature.typeParameters || present.isUnion()) return typeCode(present, scope);

  const parameters = parametersOf(checker, signature).flatMap((parameter) => spreadTuple(checker, parameter));
  const codes = parameters.map((parameter, index) => {
    if (index > 0 || parameter.rest) return parameterCode(parameter, scope);
    const isSender = parameter.name === "sender" && couldBeSender(site, parameter.type);
    const promoted = isSender ? SELF : promotedEvent(site, parameter.type);
    return promoted ? `${labelOf(parameter)}: ${promoted}` : parameterCode(parameter, scope);
  });
  if (signature.thisParameter) {
    const declared = checker.getTypeOfSymbol(signature.thisParameter);
    codes.unshift(`this: ${couldBeSender(site, declared) ? SELF : typeCode(declared, scope)}`);
  }
  return `(${codes.join(", ")}) => ${returnCode(signature, scope)}`;
}

/** The object forms of a subscribe call's last parameter. Anything else there is not an option. */
function optionObjects(checker: ts.TypeChecker, options: ts.Type | undefined): ts.Type[] {
  const isBag = (part: ts.Type): boolean =>
    (part.flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection)) !== 0 &&
    part.getCallSignatures().length === 0 &&
    !checker.isArrayLikeType(part);
  return options ? partsOf(options).filter(isBag) : [];
}

/** Whether the library itself knows `once` and `signal`. */
export const hasNativeOptions = (checker: ts.TypeChecker, options: ts.Type | undefined): boolean =>
  optionObjects(checker, options).some((bag) => propertyOf(checker, bag, "once") && propertyOf(checker, bag, "signal"));

/** `fallback` points to the handler's type, for one that cannot be written. */
export function whenCode(site: Site, handler: ts.Type, options: ts.Type | undefined, fallback: () => Code): Code {
  const { scope } = site;
  const { checker } = scope.context;
  const isNative = site.property.name === "addEventListener" && hasNativeOptions(checker, options);
  const forms = isNative
    ? attempt(() => options && typeCode(checker.getNonNullableType(options), scope))
    : optionObjects(checker, options)
        .flatMap(
          (bag) => attempt(() => `(${core("EventOptions")} & ${typeCode(bag, scope, Binding.Intersection)})`) ?? [],
        )
        .join(" | ");
  return `(handler: ${attempt(() => handlerCode(site, handler)) ?? fallback()}, options?: ${forms || core("EventOptions")})`;
}

/** Whether a parameter takes a function. */
export function takesHandler(checker: ts.TypeChecker, type: ts.Type): boolean {
  return partsOf(type).some((part) => !isNothing(part) && checker.getApparentType(part).getCallSignatures().length > 0);
}
