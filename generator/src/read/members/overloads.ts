import type { ts } from "ts-morph";
import { type Code, code, core } from "../../model/code.js";
import type { Parameter, Signature } from "../../model/signature.js";
import { attempt, declare, type Scope, Unnameable } from "../text/scope.js";
import { parametersOf, readParameter, readTypeParameters, type SourceParameter } from "../text/signatures.js";

/** How many overloads the core's `Overload` type can tell apart. */
const REACH = 12;

/** The parameter list of one overload, as a way through the function that has it. */
export function overloadCode(callee: Code, overloads: readonly ts.Signature[], signature: ts.Signature): Code {
  const fromLast = overloads.length - 1 - overloads.indexOf(signature);
  if (fromLast >= REACH) throw new Unnameable("an unexported type in one of many overloads");
  return code`${core("Overload")}<${callee}, ${String(fromLast)}>`;
}

/** The type parameters and parameters of a step that passes its arguments on to one overload of `callee`. */
export function forwardingSignature(
  callee: Code,
  overloads: readonly ts.Signature[],
  signature: ts.Signature,
  outer: Scope,
): Signature {
  const scope = declare(outer, signature.typeParameters);
  const parameters = parametersOf(outer.context.checker, signature);
  const whole = (): Code => overloadCode(callee, overloads, signature);
  const read = (parameter: SourceParameter, index: number): Parameter =>
    parameter.rest
      ? readParameter(parameter, scope)
      : (attempt(() => readParameter(parameter, scope)) ?? { ...parameter, type: code`${whole()}[${String(index)}]` });
  return (
    attempt(() => ({ parameters: parameters.map(read), typeParameters: readTypeParameters(signature, scope) })) ?? {
      parameters: [{ name: parameters[0]?.rest ? parameters[0].name : "args", rest: true, type: whole() }],
    }
  );
}
