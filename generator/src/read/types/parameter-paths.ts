// Paths through properties whose type is a type parameter, as in `class Wrapper<L extends Layer> { layer: L }`. The
// other searches look at `Wrapper<any>`, where `layer` is `any`. This one tries the parameter's default or constraint.
import type { ts } from "ts-morph";
import { code, withArguments } from "../../model/code.js";
import type { ChainedType } from "../chained-type.js";
import { constraintOf, instantiate } from "../compiler/internals.js";
import { keyOf, partsOf, publicProperties } from "../compiler/symbols.js";
import type { Context } from "../context.js";
import { attempt, typeCode } from "../text/scope.js";
import { scopeWith } from "../text/write-type.js";
import { isVisible, objectsAt, type TypePath } from "./type-paths.js";

/**
 * Typical type arguments: a constrained parameter's default or else its constraint, and `any` for an unconstrained one.
 */
function usualArguments(checker: ts.TypeChecker, parameters: readonly ts.TypeParameter[]): Map<ts.Type, ts.Type> {
  const types = new Map<ts.Type, ts.Type>(parameters.map((parameter) => [parameter, checker.getAnyType()]));
  for (const parameter of parameters) {
    const constraint = constraintOf(checker, parameter);
    if (constraint) types.set(parameter, instantiate(checker, parameter.getDefault() ?? constraint, new Map(types)));
  }
  return types;
}

export function parameterPaths(context: Context, owner: ChainedType): TypePath[] {
  const { checker } = context;
  const { typeParameters } = owner;
  if (typeParameters.length === 0) return [];
  const holding = publicProperties(checker, owner.type).filter(
    (property) =>
      isVisible(property) && partsOf(checker.getTypeOfSymbol(property)).some((part) => typeParameters.includes(part)),
  );
  if (holding.length === 0) return [];
  const types = usualArguments(checker, typeParameters);
  const scope = scopeWith(context, new Map());
  const written = attempt(() => Array.from(types.values(), (type) => typeCode(type, scope)));
  if (!written) return [];
  return holding.flatMap((property) =>
    objectsAt(checker, {
      type: instantiate(checker, checker.getTypeOfSymbol(property), types),
      code: code`${withArguments(owner.code, written)}[${keyOf(property)}]`,
      path: [...owner.path, property.name],
      module: owner.module,
      depth: 0,
    }),
  );
}
