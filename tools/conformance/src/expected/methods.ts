// Which overloads of a method get a step.
import ts from "typescript";
import type { Context } from "../program/context.js";
import {
  ancestorsOf,
  branches,
  genericOf,
  isCallback,
  isVoid,
  mayBeMissing,
  overloadsOf,
  parameterList,
} from "../program/types.js";
import { isHidden, isMethod, isPublic, isWritable } from "./visibility.js";

const isThis = (type: ts.Type): boolean =>
  type.isTypeParameter() && (type.symbol.flags & ts.SymbolFlags.TypeParameter) === 0;

/**
 * An overload's result as it is declared, since an instance's signatures have the class in place of `this`. The
 * property's declaration is read too, for `width: Accessor<number, this>`.
 */
function declaredResults({ checker }: Context, { declaration }: ts.Signature, property: ts.Symbol): ts.Type[] {
  const declared = declaration && !ts.isJSDocSignature(declaration) && checker.getSignatureFromDeclaration(declaration);
  const held = property.valueDeclaration ? overloadsOf(checker.getTypeAtLocation(property.valueDeclaration)) : [];
  const forms = [...(declared ? [declared] : []), ...held.filter((each) => each.declaration === declaration)];
  return forms.map((form) => form.getReturnType());
}

/** Whether an overload returns `void`, `undefined` or `this`. */
export function returnsNoValue(context: Context, signature: ts.Signature, property: ts.Symbol): boolean {
  const isNothing = (result: ts.Type) => branches(result).every((type) => isVoid(type) || isThis(type));
  // A union of functions has the declaration of its first, which says nothing of what the others return.
  const isItself = (result: ts.Type) => isNothing(result) && branches(result).some(isThis);
  return declaredResults(context, signature, property).some(isItself) || isNothing(signature.getReturnType());
}

/** `o.method()` does not compile if the method asks for a `this` that the object is not. */
export function takesReceiver({ checker }: Context, signature: ts.Signature, type: ts.Type): boolean {
  const { thisParameter, typeParameters } = signature;
  const wanted = thisParameter && !typeParameters ? checker.getTypeOfSymbol(thisParameter) : undefined;
  return !wanted || isVoid(wanted) || checker.isTypeAssignableTo(type, wanted);
}

/** Whether a type has a void method, or a writable property that holds no function. */
export const canChange = ({ checker }: Context, type: ts.Type): boolean =>
  type.getProperties().some((property) => {
    if (!isPublic(property) || isHidden(property)) return false;
    const overloads = overloadsOf(checker.getTypeOfSymbol(property));
    if (overloads.length === 0) return !isMethod(property) && isWritable(property);
    return overloads.some((overload) => isVoid(overload.getReturnType()));
  });

/** `get(path, handler)` adds a route, where other methods of that name look something up. */
export function makesOrFinds(context: Context, property: ts.Symbol, result: ts.Type): boolean {
  const takesFunction = (overload: ts.Signature) =>
    genericOf(overload.getReturnType()) === genericOf(result) &&
    parameterList(context, overload).some(({ type }) => isCallback(context, type));
  if (property.name === "get") return !overloadsOf(context.checker.getTypeOfSymbol(property)).some(takesFunction);
  return /^(get|find|create|clone|to)(?!\p{Ll})/u.test(property.name);
}

/** The language's own methods that return their class, such as `slice`, make copies. */
export const isOfLanguage = ({ declaration }: ts.Signature): boolean =>
  /\/lib\.(es|decorators)[^/]*\.d\.ts$/.test(declaration?.getSourceFile().fileName ?? "");

/** The type in whose body a member stands. */
export function declaringType({ checker }: Context, { declarations }: ts.Symbol, owner: ts.Type): ts.Type {
  const parent = declarations?.[0]?.parent;
  const isNamed = parent && (ts.isClassLike(parent) || ts.isInterfaceDeclaration(parent));
  return genericOf(isNamed ? checker.getDeclaredTypeOfSymbol(checker.getTypeAtLocation(parent).symbol) : owner);
}

/** Whether an overload returns its own class or a base of it, and whether it says so with `this` or with a name. */
export function ownResultOf(
  context: Context,
  signature: ts.Signature,
  property: ts.Symbol,
  owner: ts.Type,
  subscribes = false,
): "this" | "named" | false {
  const result = signature.getReturnType();
  if (mayBeMissing(result) || isOfLanguage(signature)) return false;
  const parts = branches(result).flatMap((part) => [part, ...(part.isIntersection() ? part.types : [])]);
  if (!parts.some(({ flags }) => flags & ts.TypeFlags.StructuredOrInstantiable)) return false;
  const declarer = declaringType(context, property, owner);
  // A subscribe function that returns a base, such as `Disposable`, returns the subscription.
  const own = [declarer, ...(subscribes ? [] : ancestorsOf(declarer))].map(
    (type) => type.aliasSymbol ?? genericOf(type),
  );
  const declared = declaredResults(context, signature, property).flatMap(branches);
  if (declared.some(isThis)) return "this";
  // `ReturnType<this["createChild"]>` only happens to be the class, and is not declared to be.
  if (declared.length > 0 && declared.every(({ flags }) => flags & ts.TypeFlags.Conditional)) return false;
  const isOwn = (part: ts.Type) => own.includes(genericOf(part)) || own.includes(part.aliasSymbol ?? part);
  return parts.some(isOwn) && "named";
}

/** Whether an overload gets a step for returning its own class, as `play(): Action` does. */
export function returnsOwnClass(
  context: Context,
  signature: ts.Signature,
  property: ts.Symbol,
  owner: ts.Type,
  subscribes: boolean,
): boolean {
  const result = ownResultOf(context, signature, property, owner, subscribes);
  if (!result || makesOrFinds(context, property, signature.getReturnType())) return false;
  return result === "this" || canChange(context, declaringType(context, property, owner));
}
