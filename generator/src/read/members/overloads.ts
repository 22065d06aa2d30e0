import type { ts } from "ts-morph";
import { type Code, code, core, global, hasParameters } from "../../model/code.js";
import type { Parameter, Signature } from "../../model/signature.js";
import { anyInstance, callsOf, classOf } from "../compiler/symbols.js";
import { attempt, declare, lastResort, type Scope, Unnameable } from "../text/scope.js";
import { parametersOf, readParameter, readTypeParameters, type SourceParameter } from "../text/signatures.js";

/** How many overloads the core's `Overload` type can tell apart. */
const REACH = 12;

/** Refers to one overload's parameter list without writing its types: `Overload<Widget["move"], 0>` is the last. */
export function overloadCode(callee: Code, overloads: readonly ts.Signature[], signature: ts.Signature): Code {
  const fromLast = overloads.length - 1 - overloads.indexOf(signature);
  if (fromLast >= REACH) throw new Unnameable("an unexported type in one of many overloads");
  return code`${core("Overload")}<${callee}, ${String(fromLast)}>`;
}

type Way = readonly [type: ts.Type, code: Code];

/**
 * Finds references to the classes and interfaces that a method's non-generic overloads take. Given `attr(all: Props)`,
 * a generic overload of `attr` can write an unexported `Props` as `Overload<Widget["attr"], 1>[0]`.
 */
function siblingWays(checker: ts.TypeChecker, callee: Code, overloads: readonly ts.Signature[]): Way[] {
  return overloads
    .slice(-REACH)
    .filter(({ typeParameters }) => !typeParameters)
    .flatMap((overload) =>
      parametersOf(checker, overload).flatMap(({ type, rest }, index): Way[] =>
        classOf(type) && !rest ? [[type, code`${overloadCode(callee, overloads, overload)}[${String(index)}]`]] : [],
      ),
    );
}

/**
 * Finds references to a callback's parameter types, as in `Parameters<NonNullable<Callback>>[0]`. `way` is the code
 * that refers to the callback's own type.
 */
function callbackWays(checker: ts.TypeChecker, callback: ts.Type, way: Code): Way[] {
  const [signature, ...others] = callsOf(checker, checker.getNonNullableType(callback));
  if (!signature || signature.typeParameters || others.length > 0) return [];
  const list = code`${global("Parameters")}<${global("NonNullable")}<${way}>>`;
  return parametersOf(checker, signature).flatMap(({ type, rest }, index): Way[] =>
    rest ? [] : [[type, code`${list}[${String(index)}]`]],
  );
}

/** The type parameters and parameters of a step that passes its arguments on to one overload of `callee`. */
export function forwardingSignature(
  callee: Code,
  overloads: readonly ts.Signature[],
  signature: ts.Signature,
  outer: Scope,
): Signature {
  const scope = declare(outer, signature.typeParameters);
  const { checker } = outer.context;
  const parameters = parametersOf(checker, signature);
  const whole = (): Code => overloadCode(callee, overloads, signature);
  // `Overload<...>` would lose the method's type parameters, so an unexported type that uses one is copied instead.
  const copying = { ...scope, mayCopy: true };
  const isGeneric = (type: ts.Type): boolean => anyInstance(checker, type, signature.typeParameters) !== type;
  const along = (ways: readonly Way[]): Scope => {
    // A reference that mentions a type parameter cannot be indexed, since the compiler leaves it unresolved.
    const fixed = hasParameters(callee) ? [] : ways.filter(([type]) => !isGeneric(type));
    if (fixed.length === 0) throw new Unnameable("an unexported type");
    return { ...scope, context: { ...scope.context, paths: new Map([...fixed, ...scope.context.paths]) } };
  };
  const read = (parameter: SourceParameter, index: number): Parameter => {
    const way = (): Code => code`${whole()}[${String(index)}]`;
    const fallbacks = [
      () => copying,
      () => along(siblingWays(checker, callee, overloads)),
      () => along(callbackWays(checker, parameter.type, way())),
      () => lastResort(scope),
    ];
    let exact = attempt(() => readParameter(parameter, scope));
    for (const next of exact || !isGeneric(parameter.type) ? [] : fallbacks)
      exact ??= attempt(() => readParameter(parameter, next()));
    if (!exact && parameter.rest) throw new Unnameable("an unexported type");
    return exact ?? { ...parameter, type: way() };
  };
  const exact = attempt(() => ({
    parameters: parameters.map(read),
    typeParameters:
      attempt(() => readTypeParameters(signature, scope)) ??
      attempt(() => readTypeParameters(signature, copying)) ??
      readTypeParameters(signature, lastResort(scope)),
  }));
  return (
    exact ?? { parameters: [{ name: parameters[0]?.rest ? parameters[0].name : "args", rest: true, type: whole() }] }
  );
}
