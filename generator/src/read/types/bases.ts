import type { ts } from "ts-morph";
import type { ChainedType } from "../chained-type.js";
import { instantiate } from "../compiler/internals.js";
import { classOf, typeArgumentsOf } from "../compiler/symbols.js";

export interface Ancestor {
  readonly chained: ChainedType;
  readonly typeArguments: readonly ts.Type[];
}

/** A type's direct parents: the parts of an intersection, or the bases of a class with its type arguments applied. */
function parentsOf(checker: ts.TypeChecker, type: ts.Type): readonly ts.Type[] {
  if (type.isIntersection()) return type.types;
  const target = classOf(type);
  if (!target) return [];
  const typeArguments = typeArgumentsOf(checker, type);
  const types = new Map(
    (target.localTypeParameters ?? []).map((parameter, index) => [parameter, typeArguments[index] ?? parameter]),
  );
  return checker.getBaseTypes(target).map((base) => instantiate(checker, base, types));
}

/**
 * A type's nearest ancestors among those that get chains. In `type Pen = Tool<Ink>`, `Tool` counts as an ancestor of
 * `Pen`.
 */
export function ancestorsOf(
  checker: ts.TypeChecker,
  chained: ChainedType,
  chainedTypes: ReadonlyMap<unknown, ChainedType>,
): Ancestor[] {
  const found = new Map<ChainedType, Ancestor>();
  const seen = new Set<ts.Type>();
  const visit = (type: ts.Type): void => {
    if (seen.has(type)) return;
    seen.add(type);
    const candidates: [unknown, readonly ts.Type[]][] = [
      [classOf(type)?.symbol, typeArgumentsOf(checker, type)],
      [type.aliasSymbol, type.aliasTypeArguments ?? []],
      [type, []],
    ];
    for (const [key, typeArguments] of candidates) {
      const base = chainedTypes.get(key);
      if (base === chained && type === chained.type) break;
      if (!base || base === chained) continue;
      if (!found.has(base)) found.set(base, { chained: base, typeArguments });
      return;
    }
    for (const parent of parentsOf(checker, type)) visit(parent);
  };
  visit(chained.type);
  return [...found.values()];
}

/**
 * Whether a subclass passes its base a type parameter that lacks the index signature of the base's constraint, as in
 * `Plugin<E extends { stop: [] }> extends Emitter<E>`. That compiles, but the base's signatures may not with `E` in them.
 */
export function weakensConstraint(checker: ts.TypeChecker, { chained, typeArguments }: Ancestor): boolean {
  const isIndexed = (type: ts.Type): boolean => checker.getIndexInfosOfType(checker.getApparentType(type)).length > 0;
  return chained.typeParameters.some((parameter, index) => {
    const argument = typeArguments[index];
    return argument?.isTypeParameter() && isIndexed(parameter) && !isIndexed(argument);
  });
}

/** The classes and interfaces that a type is or derives from. */
export function classesOf(checker: ts.TypeChecker, start: ts.Type): ts.InterfaceType[] {
  const types = new Set([start]);
  for (const type of types) for (const parent of parentsOf(checker, classOf(type) ?? type)) types.add(parent);
  return Array.from(types, (type) => classOf(type) ?? []).flat();
}

/**
 * The names of a type and of all its ancestors. A pattern such as `Object3D.add` applies to the type if it names any of
 * them.
 */
export const lineageOf = (checker: ts.TypeChecker, start: ts.Type): string[] =>
  classesOf(checker, start).map(({ symbol }) => symbol.name);
