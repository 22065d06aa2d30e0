import { type Code, symbol, withArguments } from "../../model/code.js";
import type { TypeParameter } from "../../model/library.js";
import { constraintOf } from "../internals.js";
import { attempt, type Scope, typeCode } from "../text/scope.js";
import type { Subject } from "./subject.js";

/** A constraint that cannot be written. With nothing to infer from, `infer` gives the constraint of its place. */
function inferredConstraint({ code, typeParameters }: Subject, at: number): Code {
  const inferred = symbol({ kind: "local", name: "Constraint" });
  const typeArguments = typeParameters.map((_, index) =>
    index < at ? symbol({ kind: "parameter", index }) : index === at ? `infer ${inferred}` : "any",
  );
  return `([never] extends [${withArguments(code, typeArguments)}] ? ${inferred} : never)`;
}

export function typeParametersOf(subject: Subject, scope: Scope): TypeParameter[] {
  const { checker } = scope.context;
  return subject.typeParameters.map((parameter, index) => {
    const constraint = constraintOf(checker, parameter);
    const fallback = checker.getDefaultFromTypeParameter(parameter);
    return {
      name: parameter.symbol.name,
      constraint: constraint && (attempt(() => typeCode(constraint, scope)) ?? inferredConstraint(subject, index)),
      default: fallback && attempt(() => typeCode(fallback, scope)),
    };
  });
}
