// Keeps generic signatures valid once a class's type arguments are written into them. `Events[K]` compiles for any
// string `K` while `Events` is a type parameter with an index signature, but `{ drag: Drag }[K]` is an error.
import { ts } from "ts-morph";
import { type Code, code, core } from "../../model/code.js";
import { constraintOf, instantiate } from "../compiler/internals.js";
import { partsOf, typeParametersOfSymbol } from "../compiler/symbols.js";
import { mayLoseConstraint, restatedAccess, restatedArgument } from "./lost-constraints.js";
import { Binding, type Scope, typeCode } from "./scope.js";

/** Whether a type parameter can be any string or number, as one that extends `keyof T | (string & {})` can. */
function isAnyKey(checker: ts.TypeChecker, type: ts.Type): boolean {
  return type.isTypeParameter() && hasAnyKey(constraintOf(checker, type));
}

function hasAnyKey(constraint: ts.Type | undefined): boolean {
  const isWide = (part: ts.Type): boolean =>
    part.isIntersection()
      ? part.types.some(isWide) && !part.types.some(({ flags }) => flags & ts.TypeFlags.Instantiable)
      : (part.flags & (ts.TypeFlags.String | ts.TypeFlags.Number)) !== 0;
  return constraint !== undefined && partsOf(constraint).some(isWide);
}

export function indexedAccessCode(type: ts.IndexedAccessType, scope: Scope): Code {
  const { objectType, indexType } = type;
  const { checker } = scope.context;
  const hasEveryKey =
    !(objectType.flags & ts.TypeFlags.Instantiable) && checker.getIndexInfosOfType(objectType).length > 0;
  // The index may be an indexed access too, as in `Table[Node["kind"]]`. Its constraint then has the possible keys.
  const isLookedUp = indexType.flags & ts.TypeFlags.IndexedAccess && !(objectType.flags & ts.TypeFlags.Instantiable);
  const isOpen = isLookedUp ? hasAnyKey(checker.getBaseConstraintOfType(indexType)) : isAnyKey(checker, indexType);
  if (!hasEveryKey && isOpen) {
    return code`${core("Index")}<${typeCode(objectType, scope)}, ${typeCode(indexType, scope)}>`;
  }
  return (
    restatedAccess(type, scope) ?? code`${typeCode(objectType, scope, Binding.Atom)}[${typeCode(indexType, scope)}]`
  );
}

/**
 * Writes the type arguments for a generic type. An argument `K` that can be any string, where the type takes only
 * certain keys, is written `K & keyof Events` so that it meets the constraint.
 */
export function argumentCodes(declared: ts.Symbol, typeArguments: readonly ts.Type[], scope: Scope): Code[] {
  const { checker } = scope.context;
  const isAtRisk = typeArguments.some((argument) => mayLoseConstraint(argument, scope));
  return typeArguments.map((argument, index) => {
    if (!isAtRisk && !isAnyKey(checker, argument)) return typeCode(argument, scope);
    const parameters = typeParametersOfSymbol(checker, declared);
    const constraint = parameters[index] && constraintOf(checker, parameters[index]);
    const types = new Map(parameters.map((each, at) => [each, typeArguments[at] ?? each.getDefault() ?? each]));
    const bound = constraint && instantiate(checker, constraint, types);
    if (!isAnyKey(checker, argument))
      return (bound && restatedArgument(argument, bound, scope)) ?? typeCode(argument, scope);
    const fits = !bound || (!bound.isIndexType() && checker.isTypeAssignableTo(argument, bound));
    return fits
      ? typeCode(argument, scope)
      : code`${typeCode(argument, scope)} & ${typeCode(bound, scope, Binding.Intersection)}`;
  });
}
