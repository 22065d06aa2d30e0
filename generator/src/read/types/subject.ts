import { ts } from "ts-morph";
import type { Code } from "../../model/code.js";
import { instantiate } from "../internals.js";
import { isAccessible, isSymbolKeyed } from "../symbols.js";

/** An upstream type that is to get a chain. */
export interface Subject {
  /** The type as declared, with its own type parameters as arguments. */
  readonly type: ts.Type;
  readonly symbol?: ts.Symbol;
  readonly typeParameters: readonly ts.TypeParameter[];
  readonly path: readonly string[];
  readonly module?: string;
  readonly exported: boolean;
  /** How to write the type, before its type arguments. */
  readonly code: Code;
  /** Whether `code` is a name, and not a way through another type. */
  readonly named: boolean;
}

/** Whether a chain could have something to say about values of this type. */
export function isObjectLike(checker: ts.TypeChecker, type: ts.Type): boolean {
  if (type.isIntersection())
    return type.types.every((part) => part.flags & (ts.TypeFlags.Object | ts.TypeFlags.TypeParameter));
  return (type.flags & ts.TypeFlags.Object) !== 0 && !checker.isArrayType(type) && !checker.isTupleType(type);
}

export const publicProperties = (checker: ts.TypeChecker, type: ts.Type): ts.Symbol[] =>
  checker.getPropertiesOfType(type).filter((property) => isAccessible(property) && !isSymbolKeyed(property));

/** The type with `any` for each type argument, which is how the output names a generic type's every instance. */
export const anyInstance = (checker: ts.TypeChecker, { type, typeParameters }: Subject): ts.Type =>
  instantiate(checker, type, new Map(typeParameters.map((parameter) => [parameter, checker.getAnyType()])));
