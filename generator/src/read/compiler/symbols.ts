// Small helpers for asking the type checker about symbols and types.
import { quote } from "fluent-extensions/definitions";
import { ts } from "ts-morph";
import type { Keys } from "../../model/library.js";
import { constraintOf, hasNumericKey, instantiate, modifiersOf } from "./internals.js";
import { upstreamProperties } from "./upstream-properties.js";

export const hasObjectFlag = (type: ts.Type, flags: ts.ObjectFlags): boolean =>
  (type.flags & ts.TypeFlags.Object) !== 0 && ((type as ts.ObjectType).objectFlags & flags) !== 0;

/** The class or interface that a type is an instance of: `Box<T>` for `Box<string>`. */
export function classOf(type: ts.Type): ts.InterfaceType | undefined {
  const target = hasObjectFlag(type, ts.ObjectFlags.Reference) ? (type as ts.TypeReference).target : type;
  return target.isClassOrInterface() ? target : undefined;
}

/** A class or interface instance's own type arguments, without the `this` type that the checker appends. */
export function typeArgumentsOf(checker: ts.TypeChecker, type: ts.Type): readonly ts.Type[] {
  const target = classOf(type);
  if (!target?.typeParameters) return [];
  const start = target.outerTypeParameters?.length ?? 0;
  return checker.getTypeArguments(type as ts.TypeReference).slice(start, target.typeParameters.length);
}

export const partsOf = (type: ts.Type): readonly ts.Type[] => (type.isUnion() ? type.types : [type]);

const NOTHING = ts.TypeFlags.Null | ts.TypeFlags.Undefined | ts.TypeFlags.Void;

export const isNothing = (type: ts.Type): boolean => (type.flags & NOTHING) !== 0;

export const isNullable = (type: ts.Type): boolean => partsOf(type).some(isNothing);

export const isOptional = (property: ts.Symbol): boolean => (property.flags & ts.SymbolFlags.Optional) !== 0;

export const isSymbolKeyed = (property: ts.Symbol): boolean => String(property.escapedName).startsWith("__@");

/** Whether code outside the class can use the property. */
export const isAccessible = (property: ts.Symbol, forWriting = false): boolean =>
  !String(property.escapedName).startsWith("__#") &&
  !(modifiersOf(property, forWriting) & ts.ModifierFlags.NonPublicAccessibilityModifier);

/** Whether a property was declared as a method. A mapped type keeps the declarations but not the flag. */
export const isMethod = ({ flags, declarations = [] }: ts.Symbol): boolean =>
  (flags & (ts.SymbolFlags.Method | ts.SymbolFlags.Function)) !== 0 ||
  (declarations.length > 0 && declarations.every((node) => ts.isMethodSignature(node) || ts.isMethodDeclaration(node)));

/** A property's key as the text of a literal type: `"size"` with its quotes, or `404`. */
export const keyOf = (property: ts.Symbol): string => (hasNumericKey(property) ? property.name : quote(property.name));

/** A type's call signatures. A type that may be `null` or `undefined` has none, since calling it would not compile. */
export function callsOf(checker: ts.TypeChecker, type: ts.Type): readonly ts.Signature[] {
  return isNullable(type) ? [] : checker.getSignaturesOfType(checker.getApparentType(type), ts.SignatureKind.Call);
}

/** A type's public property of this name. A type that may be `null` or `undefined` has none. */
export function propertyOf(checker: ts.TypeChecker, type: ts.Type, name: string): ts.Symbol | undefined {
  const property = isNullable(type) ? undefined : checker.getPropertyOfType(checker.getApparentType(type), name);
  return property && isAccessible(property) ? property : undefined;
}

/** The call signatures of a type's public method of this name. */
export function methodOf(checker: ts.TypeChecker, type: ts.Type, name: string): readonly ts.Signature[] {
  const property = propertyOf(checker, type, name);
  return property ? callsOf(checker, checker.getTypeOfSymbol(property)) : [];
}

/** A generic type with `any` for each type argument. The output writes `Box<any>` to match every kind of `Box`. */
export const anyInstance = (checker: ts.TypeChecker, type: ts.Type, parameters: readonly ts.Type[] = []): ts.Type =>
  instantiate(checker, type, new Map(parameters.map((parameter) => [parameter, checker.getAnyType()])));

/** Whether a type can get a chain: an object type or an intersection of such, but no array or tuple. */
export function isObjectLike(checker: ts.TypeChecker, type: ts.Type): boolean {
  if (type.isIntersection())
    return type.types.every((part) => part.flags & (ts.TypeFlags.Object | ts.TypeFlags.TypeParameter));
  return (type.flags & ts.TypeFlags.Object) !== 0 && !checker.isArrayType(type) && !checker.isTupleType(type);
}

export const publicProperties = (checker: ts.TypeChecker, type: ts.Type): ts.Symbol[] =>
  checker.getPropertiesOfType(type).filter((property) => isAccessible(property) && !isSymbolKeyed(property));

export function keysOf(checker: ts.TypeChecker, type: ts.Type): Keys {
  const all = upstreamProperties(checker, type).filter((property) => !isSymbolKeyed(property));
  const namesOf = (isPublic: boolean): Set<string> =>
    new Set(all.filter((property) => isAccessible(property) === isPublic).map(({ name }) => name));
  return { keys: namesOf(true), hiddenKeys: namesOf(false) };
}

/**
 * Maps each type parameter that `types` lacks to its constraint, or to `unknown`. Earlier entries are substituted in
 * later ones, so `<T extends Box, K extends keyof T>` gives `Box` and `keyof Box`.
 */
export function withConstraints(
  checker: ts.TypeChecker,
  parameters: readonly ts.TypeParameter[],
  types = new Map<ts.Type, ts.Type>(),
): Map<ts.Type, ts.Type> {
  for (const parameter of parameters) {
    if (types.has(parameter)) continue;
    const constraint = constraintOf(checker, parameter);
    types.set(parameter, constraint ? instantiate(checker, constraint, types) : checker.getUnknownType());
  }
  return types;
}

/** The type parameters of a class, an interface or an alias. */
export function typeParametersOfSymbol(checker: ts.TypeChecker, symbol: ts.Symbol): readonly ts.TypeParameter[] {
  if (!(symbol.flags & ts.SymbolFlags.TypeAlias))
    return classOf(checker.getDeclaredTypeOfSymbol(symbol))?.localTypeParameters ?? [];
  const declaration = symbol.declarations?.find(
    (node) => ts.isTypeAliasDeclaration(node) || ts.isJSDocTypedefTag(node),
  );
  const declared = declaration ? ts.getEffectiveTypeParameterDeclarations(declaration) : [];
  return declared.map((node) => checker.getTypeAtLocation(node));
}
