// Paths to the types of objects that users get from exported constants and from calls, such as
// `ReturnType<typeof create>`.
import { ts } from "ts-morph";
import { isFirstSeen } from "../../first-seen.js";
import { code, core, global } from "../../model/code.js";
import { hidingTag } from "../compiler/docs.js";
import { instantiate } from "../compiler/internals.js";
import { callsOf, isNothing, keyOf, partsOf, publicProperties, withConstraints } from "../compiler/symbols.js";
import type { Context } from "../context.js";
import { codeOf } from "../public-names.js";
import { displayPath } from "./exported.js";
import { LIMITS } from "./search-limits.js";
import { isVisible, objectsAt, type TypePath } from "./type-paths.js";

const isPlain = (type: ts.Type): boolean =>
  type.isIntersection() ? type.types.every(isPlain) : (type.flags & ts.TypeFlags.Object) !== 0;

/**
 * Paths to the objects that a function's overloads return, with promises awaited. Type parameters are replaced by their
 * constraints.
 */
function resultsOf(checker: ts.TypeChecker, callee: TypePath): TypePath[] {
  const overloads = callsOf(checker, callee.type).toReversed();
  const path = [...callee.path.slice(0, -1), `${callee.path.at(-1)}()`];
  return overloads.flatMap((signature, fromLast) => {
    if (hidingTag(signature)) return [];
    const declared = checker.getReturnTypeOfSignature(signature);
    // A result such as `Tags[K]` is skipped: with `K` at its constraint it is a union of everything, which no call
    // returns.
    const isComputed = signature.typeParameters && !partsOf(declared).every((part) => isNothing(part) || isPlain(part));
    if (isComputed || !(declared.flags & ts.TypeFlags.StructuredType)) return [];
    const returned = instantiate(checker, declared, withConstraints(checker, signature.typeParameters ?? []));
    const type = checker.getAwaitedType(returned) ?? returned;
    if (partsOf(type).length > LIMITS.alternatives.most)
      return partsOf(type).flatMap((part) =>
        objectsAt(checker, { ...callee, type: part, path, beyond: "alternatives" }),
      );
    const result =
      fromLast === 0
        ? code`${global("ReturnType")}<${callee.code}>`
        : code`${core("Result")}<${callee.code}, ${String(fromLast)}>`;
    return objectsAt(checker, {
      ...callee,
      type,
      path,
      beyond: fromLast >= LIMITS.overloads.most ? "overloads" : undefined,
      code: type === returned ? result : code`${global("Awaited")}<${result}>`,
    });
  });
}

/** Paths to the results of an object's methods, and of the object itself if it can be called. */
export function resultsAt(checker: ts.TypeChecker, at: TypePath, seen: Set<ts.Node>): TypePath[] {
  // Each method declaration is followed once, or `Box<T>.wrap(): Box<T[]>` would lead to new types without end.
  const isNew = ({ declarations: [declaration] = [] }: ts.Symbol): boolean =>
    !declaration || isFirstSeen(seen, declaration);
  const methods = publicProperties(checker, at.type)
    .filter((property) => isNew(property) && isVisible(property))
    .map((property) => ({
      ...at,
      type: checker.getTypeOfSymbol(property),
      code: code`${at.code}[${keyOf(property)}]`,
      path: [...at.path, property.name],
    }));
  return [at, ...methods].flatMap((callee) => resultsOf(checker, callee));
}

const VALUE = ts.SymbolFlags.Variable | ts.SymbolFlags.Property;

/** Paths to the types of exported constants, and to the results of exported functions and static methods. */
export function exportedValuePaths(
  { checker, names }: Context,
  seen: Set<ts.Node>,
): { constants: TypePath[]; results: TypePath[] } {
  const values = names.own
    .filter(
      ({ symbol }) => symbol.flags & (VALUE | ts.SymbolFlags.Function | ts.SymbolFlags.Class) && isVisible(symbol),
    )
    .map((name) => ({
      isConstant: (name.symbol.flags & VALUE) !== 0,
      type: checker.getTypeOfSymbol(name.symbol),
      code: code`(typeof ${codeOf(name)})`,
      path: displayPath(name),
      module: name.module,
      depth: 0,
    }));
  // Each constant starts with an empty `seen`: a `Map<string, A>` and a `Map<string, B>` share the declaration of
  // `get`, but it returns a different type for each.
  const resultsOfValue = (value: (typeof values)[number]): TypePath[] => {
    if (!value.isConstant) return resultsAt(checker, value, seen);
    const own = new Set<ts.Node>();
    const results = resultsAt(checker, value, own);
    for (const declaration of own) seen.add(declaration);
    return results;
  };
  return {
    constants: values.filter(({ isConstant }) => isConstant).flatMap((value) => objectsAt(checker, value)),
    results: values.flatMap(resultsOfValue),
  };
}
