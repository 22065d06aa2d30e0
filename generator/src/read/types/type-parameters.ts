import { type Code, code, symbol, withArguments } from "../../model/code.js";
import type { TypeParameter } from "../../model/signature.js";
import type { ChainedType } from "../chained-type.js";
import { constraintOf } from "../compiler/internals.js";
import { attempt, type Scope, typeCode } from "../text/scope.js";

/**
 * Writes a constraint that has no public name, by having the compiler infer it. In `[never] extends [Box<infer C>]`
 * there is nothing to infer `C` from, so the compiler falls back on the constraint of `Box`'s parameter.
 */
function inferredConstraint(chained: ChainedType, at: number): Code {
  const inferred = symbol({ kind: "local", name: "Constraint" });
  const typeArguments = chained.typeParameters.map((_, index) =>
    index < at ? symbol({ kind: "parameter", index }) : index === at ? code`infer ${inferred}` : "any",
  );
  return code`([never] extends [${withArguments(chained.code, typeArguments)}] ? ${inferred} : never)`;
}

export function typeParametersOf(chained: ChainedType, scope: Scope): TypeParameter[] {
  const { checker } = scope.context;
  return chained.typeParameters.map((parameter, index) => {
    const constraint = constraintOf(checker, parameter);
    const fallback = checker.getDefaultFromTypeParameter(parameter);
    return {
      name: parameter.symbol.name,
      code: symbol({ kind: "parameter", index }),
      constraint: constraint && (attempt(() => typeCode(constraint, scope)) ?? inferredConstraint(chained, index)),
      default: fallback && attempt(() => typeCode(fallback, scope)),
    };
  });
}
