// Many libraries write a chainable method's return type as the class's name instead of `this`, as in
// `play(): AnimationAction`. This file tells such methods from those that return a new object.
import { ts } from "ts-morph";
import { isLanguageFile } from "../../inputs/files/libs.js";
import { type Cause, cause } from "../../model/skips.js";
import { hidingTag } from "../compiler/docs.js";
import { isReadonly, isThisType } from "../compiler/internals.js";
import { callsOf, classOf, isMethod, isNullable, partsOf, publicProperties } from "../compiler/symbols.js";
import { parametersOf } from "../text/signatures.js";
import { takesHandler } from "./handler.js";
import type { PropertyInfo } from "./rule.js";

const MAKES_OR_FINDS = /^(?:get|find|create|clone|to)(?!\p{Ll})/u;

/** The type that declares a property. Judging a method by this type gives every subclass the same answer. */
function declarerOf({ scope, property, owner }: PropertyInfo): ts.Type {
  const { checker } = scope.context;
  const parent = property.declarations?.[0]?.parent;
  const symbol =
    parent && (ts.isClassLike(parent) || ts.isInterfaceDeclaration(parent)) && checker.getTypeAtLocation(parent).symbol;
  return (symbol && classOf(checker.getDeclaredTypeOfSymbol(symbol))) || owner.type;
}

const intersected = (type: ts.Type): readonly ts.Type[] => (type.isIntersection() ? type.types : [type]);

function isOrDerivesFrom(checker: ts.TypeChecker, type: ts.Type, base: ts.Type): boolean {
  const target = classOf(type);
  if (type.isIntersection() && type.types.some((part) => isOrDerivesFrom(checker, part, base))) return true;
  if (!target) return type === base || (type.aliasSymbol !== undefined && type.aliasSymbol === base.aliasSymbol);
  const parents = checker.getBaseTypes(target).flatMap(intersected);
  return target === classOf(base) || parents.some((parent) => isOrDerivesFrom(checker, parent, base));
}

/**
 * Whether an overload returns the object's class or a base of it. Two cases do not count: a nullable result, which
 * suggests a lookup, and JavaScript's built-in methods such as `slice`, which return copies.
 */
export function returnsOwnClass(info: PropertyInfo, signature: ts.Signature): boolean {
  const { checker } = info.scope.context;
  const result = checker.getReturnTypeOfSignature(signature);
  if (isNullable(result) || (signature.declaration && isLanguageFile(signature.declaration.getSourceFile())))
    return false;
  const parts = partsOf(result).flatMap((part) => [part, ...intersected(part)]);
  const declarer = parts.some(({ flags }) => flags & ts.TypeFlags.StructuredType) && declarerOf(info);
  // `onRender(handler): Disposable` returns the subscription, even if the object is a `Disposable` too.
  const [handler] = /^on\p{Lu}/u.test(info.property.name) ? parametersOf(checker, signature) : [];
  const fits = (type: ts.Type, part: ts.Type): boolean =>
    handler && takesHandler(checker, handler.type) ? type === classOf(part) : isOrDerivesFrom(checker, type, part);
  return parts.some((part) => isThisType(part) || (declarer && fits(declarer, part)));
}

const mutability = new WeakMap<ts.Type, boolean>();

function canChange(checker: ts.TypeChecker, type: ts.Type): boolean {
  const isVoid = (signature: ts.Signature): boolean =>
    (checker.getReturnTypeOfSignature(signature).flags & ts.TypeFlags.VoidLike) !== 0;
  const changes = (property: ts.Symbol): boolean => {
    if (property.name.startsWith("_") || hidingTag(property)) return false;
    // A property that holds a function is a method in all but its syntax.
    const calls = callsOf(checker, checker.getTypeOfSymbol(property));
    return calls.length > 0 || isMethod(property) ? calls.some(isVoid) : !isReadonly(property);
  };
  const known = mutability.get(type) ?? publicProperties(checker, type).some(changes);
  mutability.set(type, known);
  return known;
}

/** Whether the return type is a union that includes `this`, such as `this | number`. Such a result is no new object. */
const namesThis = ({ declaration }: ts.Signature): boolean =>
  declaration?.type !== undefined &&
  ts.isUnionTypeNode(declaration.type) &&
  declaration.type.types.some(ts.isThisTypeNode);

const takesFunction = (checker: ts.TypeChecker, { parameters }: ts.Signature): boolean =>
  parameters.some((parameter) => callsOf(checker, checker.getTypeOfSymbol(parameter)).length > 0);

/**
 * Why overloads that return their own class get no step: the method's name or its immutable type suggests a new object.
 */
export function misleadingCause(info: PropertyInfo, overloads: readonly ts.Signature[]): Cause | undefined {
  const { checker } = info.scope.context;
  const { name } = info.property;
  // A server's `get(path, handler)` adds a route, so despite its name it is not a getter.
  const addsRoute = name === "get" && overloads.some((overload) => takesFunction(checker, overload));
  if (MAKES_OR_FINDS.test(name) && !addsRoute) return cause("makes-object");
  return overloads.every(namesThis) || canChange(checker, declarerOf(info)) ? undefined : cause("immutable");
}
