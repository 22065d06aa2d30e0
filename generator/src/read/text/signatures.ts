import { isIdentifier } from "fluent-extensions/definitions";
import { ts } from "ts-morph";
import { type Code, code } from "../../model/code.js";
import { type Parameter, signatureCode, type TypeParameter } from "../../model/signature.js";
import { constraintOf, hasRestParameter, requiredParameterCount } from "../compiler/internals.js";
import { spreadCode } from "./lost-constraints.js";
import { Binding, declare, type Scope, typeCode } from "./scope.js";
import { unionCode } from "./unions.js";

/** A parameter of one of the library's signatures, with the compiler's type and not yet as text. */
export interface SourceParameter {
  readonly name: string;
  readonly type: ts.Type;
  readonly optional: boolean;
  readonly rest: boolean;
}

/** A signature's parameters. One that is destructured, or has a reserved name, is named by its position: `arg0`. */
export function parametersOf(checker: ts.TypeChecker, signature: ts.Signature): SourceParameter[] {
  return signature.parameters.map((parameter, index) => {
    const rest = hasRestParameter(signature) && index === signature.parameters.length - 1;
    const named = isIdentifier(parameter.name) && !/^(__\d+|arguments|await|eval)$/.test(parameter.name);
    return {
      name: named ? parameter.name : `arg${index}`,
      type: checker.getTypeOfSymbol(parameter),
      optional: !rest && index >= requiredParameterCount(signature),
      rest,
    };
  });
}

/** Writes the type of an optional parameter or property, without the `| undefined` that its `?` implies. */
export function optionalCode(type: ts.Type, scope: Scope): Code {
  if (!type.isUnion() || type.aliasSymbol) return typeCode(type, scope);
  return unionCode(type, scope, (part) => !(part.flags & ts.TypeFlags.Undefined)).code;
}

export const readParameter = (parameter: SourceParameter, scope: Scope): Parameter => ({
  ...parameter,
  type: (parameter.rest ? spreadCode : parameter.optional ? optionalCode : typeCode)(parameter.type, scope),
});

/** Writes a signature's type parameters with their constraints and defaults. `scope` must already declare them. */
export function readTypeParameters(
  { typeParameters = [] }: Pick<ts.Signature, "typeParameters">,
  scope: Scope,
): TypeParameter[] {
  const { checker } = scope.context;
  return typeParameters.map((parameter) => {
    const constraint = constraintOf(checker, parameter);
    const fallback = checker.getDefaultFromTypeParameter(parameter);
    return {
      name: parameter.symbol.name,
      code: typeCode(parameter, scope),
      constraint: constraint && typeCode(constraint, scope),
      default: fallback && typeCode(fallback, scope),
      isConst: parameter.symbol.declarations?.some(
        (node) => ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Const,
      ),
    };
  });
}

export function returnCode(signature: ts.Signature, scope: Scope): Code {
  const { checker } = scope.context;
  const predicate = checker.getTypePredicateOfSignature(signature);
  if (predicate?.kind === ts.TypePredicateKind.Identifier) {
    const name = parametersOf(checker, signature)[predicate.parameterIndex]?.name ?? "";
    return code`${name} is ${typeCode(predicate.type, scope)}`;
  }
  return typeCode(checker.getReturnTypeOfSignature(signature), scope, Binding.Function);
}

/** Writes a signature with its return type: `(a: A): R` for a method, or `(a: A) => R` for a function type. */
export function functionCode(signature: ts.Signature, outer: Scope, arrow: ": " | " => "): Code {
  const { checker } = outer.context;
  const scope = declare(outer, signature.typeParameters);
  const parameters = parametersOf(checker, signature).map((parameter) => readParameter(parameter, scope));
  if (signature.thisParameter) {
    parameters.unshift({ name: "this", type: typeCode(checker.getTypeOfSymbol(signature.thisParameter), scope) });
  }
  const head = signatureCode({ typeParameters: readTypeParameters(signature, scope), parameters });
  return code`${head}${arrow}${returnCode(signature, scope)}`;
}
