// Many libraries write a chainable method's return type as the class's name instead of `this`, as in
// `play(): AnimationAction`. This file tells such methods from those that return a new object.
import { ts } from "ts-morph";
import { isLanguageFile } from "../../inputs/files/libs.js";
import { type Cause, cause } from "../../model/skips.js";
import { hidingTag } from "../compiler/docs.js";
import { isReadonly, isThisType } from "../compiler/internals.js";
import {
  callsOf,
  classOf,
  isAccessible,
  isMethod,
  isNullable,
  partsOf,
  publicProperties,
} from "../compiler/symbols.js";
import { parametersOf } from "../text/signatures.js";
import { takesHandler } from "./handler.js";
import { declarerOf, documentedResult, makesNewObject, namesThis } from "./new-object.js";
import type { Method } from "./rule.js";

const MAKES_OR_FINDS = /^(?:get|find|create|clone|to)(?!\p{Ll})/u;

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
export function returnsOwnClass(method: Method, signature: ts.Signature): boolean {
  const { checker, property } = method;
  const result = checker.getReturnTypeOfSignature(signature);
  if (isNullable(result) || (signature.declaration && isLanguageFile(signature.declaration.getSourceFile())))
    return false;
  const parts = partsOf(result).flatMap((part) => [part, ...intersected(part)]);
  const declarer = parts.some(({ flags }) => flags & ts.TypeFlags.StructuredType) && declarerOf(method);
  // `onRender(handler): Disposable` returns the subscription, even if the object is a `Disposable` too.
  const [handler] = /^on\p{Lu}/u.test(property.name) ? parametersOf(checker, signature) : [];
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

/** Whether an overload that returns its own class cannot have changed the object, since nothing in its type can. */
export const isImmutable = (method: Method, signature: ts.Signature): boolean =>
  !namesThis(signature) && !canChange(method.checker, declarerOf(method));

/** Members that a value type has, since its instances are compared or computed with. */
const VALUE_MEMBERS = ["equals", "eq", "isSame", "compare", "compareTo", "valueOf", "plus"];

/** Whether an overload that returns its own class changes the object, although `isImmutable` says that it cannot. */
export function isEvidentMutator(method: Method, signature: ts.Signature): boolean {
  const { checker, property } = method;
  if (MAKES_OR_FINDS.test(property.name) || makesNewObject(method, signature)) return false;
  if (documentedResult(method, signature) === "same") return true;
  const declarer = declarerOf(method);
  const members = checker.getPropertiesOfType(declarer);
  if (members.some(({ name }) => VALUE_MEMBERS.includes(name))) return false;
  const isOwnClass = (type: ts.Type): boolean => classOf(type) === classOf(declarer) && classOf(type) !== undefined;

  // A method such as `addRun(run)`, which takes an object of another class, is taken to store that object. A name
  // without a noun, such as `add(item)`, counts only if the class has a writable private or protected field.
  const [, verb, noun] = /^(add|append|prepend|insert|push|remove)(\p{Lu}.*)?$/u.exec(property.name) ?? [];
  const takesPart = parametersOf(checker, signature)
    .slice(0, 1)
    .some(({ type }) => partsOf(type).some(classOf) && !partsOf(type).some(isOwnClass));
  const hasState = members.some((member) => !isAccessible(member) && !isMethod(member) && !isReadonly(member));
  if (verb && takesPart && (noun || hasState)) return true;

  // A type whose members are all methods that return the type itself offers nothing to read. So it cannot be an
  // immutable value, and its methods must be called for their effect.
  return members.every((member) => {
    const calls = callsOf(checker, checker.getTypeOfSymbol(member));
    const combinesTwo = calls.some((call) => parametersOf(checker, call).some(({ type }) => isOwnClass(type)));
    return (
      calls.length > 0 && !combinesTwo && calls.every((call) => isOwnClass(checker.getReturnTypeOfSignature(call)))
    );
  });
}

const takesFunction = (checker: ts.TypeChecker, { parameters }: ts.Signature): boolean =>
  parameters.some((parameter) => callsOf(checker, checker.getTypeOfSymbol(parameter)).length > 0);

/**
 * Why overloads that return their own class get no step: the method's name or its immutable type suggests a new object.
 */
export function refusalOf(method: Method, overloads: readonly ts.Signature[]): Cause | undefined {
  const { checker } = method;
  const { name } = method.property;
  // A server's `get(path, handler)` adds a route, so despite its name it is not a getter.
  const addsRoute = name === "get" && overloads.some((overload) => takesFunction(checker, overload));
  if (MAKES_OR_FINDS.test(name) && !addsRoute) return cause("makes-object");
  return overloads.some((overload) => isImmutable(method, overload)) ? cause("immutable") : undefined;
}
