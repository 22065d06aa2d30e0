import type { ts } from "ts-morph";
import { type Code, core } from "../../model/code.js";
import { attempt, declare, type Scope, Unnameable } from "../text/scope.js";
import { labelOf, parameterCode, parametersOf, typeParametersCode } from "../text/signatures.js";

/** How many overloads the core's `Overload` type can tell apart. */
const REACH = 12;

/** The parameter list of one overload, as a way through the function that has it. */
export function overloadCode(callee: Code, overloads: readonly ts.Signature[], signature: ts.Signature): Code {
  const fromLast = overloads.length - 1 - overloads.indexOf(signature);
  if (fromLast >= REACH) throw new Unnameable("an unexported type in one of many overloads");
  return `${core("Overload")}<${callee}, ${fromLast}>`;
}

/** The type parameters and parameters of a step that passes its arguments on to one overload of `callee`. */
export function stepCode(
  callee: Code,
  overloads: readonly ts.Signature[],
  signature: ts.Signature,
  outer: Scope,
): Code {
  const scope = declare(outer, signature.typeParameters);
  const parameters = parametersOf(outer.context.checker, signature);
  const exact = attempt(() => {
    const codes = parameters.map((parameter, index) => {
      if (parameter.rest) return parameterCode(parameter, scope);
      const code = attempt(() => parameterCode(parameter, scope));
      return code ?? `${labelOf(parameter)}: ${overloadCode(callee, overloads, signature)}[${index}]`;
    });
    return `${typeParametersCode(signature.typeParameters, scope)}(${codes.join(", ")})`;
  });
  const name = parameters[0]?.rest ? parameters[0].name : "args";
  return exact ?? `(...${name}: ${overloadCode(callee, overloads, signature)})`;
}
