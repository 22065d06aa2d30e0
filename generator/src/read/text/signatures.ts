import { ts } from "ts-morph";
import { type Code, isIdentifier } from "../../model/code.js";
import { constraintOf, hasRestParameter, requiredParameterCount } from "../internals.js";
import { Binding, declare, type Scope, typeCode } from "./scope.js";
import { unionCode } from "./unions.js";

export interface Parameter {
  readonly name: string;
  readonly type: ts.Type;
  readonly optional: boolean;
  readonly rest: boolean;
}

/** A signature's parameters. A destructured one has no name of its own, so it gets one. */
export function parametersOf(checker: ts.TypeChecker, signature: ts.Signature): Parameter[] {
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

export const labelOf = ({ name, optional, rest }: Parameter): string =>
  `${rest ? "..." : ""}${name}${optional ? "?" : ""}`;

/** The type of something optional, without the `undefined` that its `?` already says. */
export function optionalCode(type: ts.Type, scope: Scope): Code {
  if (!type.isUnion() || type.aliasSymbol) return typeCode(type, scope);
  return unionCode(type, scope, (part) => !(part.flags & ts.TypeFlags.Undefined)).code;
}

export const parameterCode = (parameter: Parameter, scope: Scope): Code =>
  `${labelOf(parameter)}: ${(parameter.optional ? optionalCode : typeCode)(parameter.type, scope)}`;

/** `<K extends keyof Tags>`, in a scope that already has these parameters. */
export function typeParametersCode(parameters: readonly ts.TypeParameter[] = [], scope: Scope): Code {
  const { checker } = scope.context;
  const parts = parameters.map((parameter) => {
    const constraint = constraintOf(checker, parameter);
    const fallback = checker.getDefaultFromTypeParameter(parameter);
    const isConst = parameter.symbol.declarations?.some(
      (node) => ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Const,
    );
    return [
      `${isConst ? "const " : ""}${typeCode(parameter, scope)}`,
      constraint ? ` extends ${typeCode(constraint, scope)}` : "",
      fallback ? ` = ${typeCode(fallback, scope)}` : "",
    ].join("");
  });
  return parts.length > 0 ? `<${parts.join(", ")}>` : "";
}

export function returnCode(signature: ts.Signature, scope: Scope): Code {
  const { checker } = scope.context;
  const predicate = checker.getTypePredicateOfSignature(signature);
  if (predicate?.kind === ts.TypePredicateKind.Identifier) {
    const name = parametersOf(checker, signature)[predicate.parameterIndex]?.name;
    return `${name} is ${typeCode(predicate.type, scope)}`;
  }
  return typeCode(checker.getReturnTypeOfSignature(signature), scope, Binding.Function);
}

/** A whole signature. `arrow` stands between its parameters and its return type. */
export function signatureCode(signature: ts.Signature, outer: Scope, arrow: ": " | " => "): Code {
  const { checker } = outer.context;
  const scope = declare(outer, signature.typeParameters);
  const parameters = parametersOf(checker, signature).map((parameter) => parameterCode(parameter, scope));
  if (signature.thisParameter) {
    parameters.unshift(`this: ${typeCode(checker.getTypeOfSymbol(signature.thisParameter), scope)}`);
  }
  const head = typeParametersCode(signature.typeParameters, scope);
  return `${head}(${parameters.join(", ")})${arrow}${returnCode(signature, scope)}`;
}
