// Idioms in which each event is a member of its own: `onData(handler)` and `onReadyObservable.add(handler)`.
import type { ts } from "ts-morph";
import type { Code } from "../../model/code.js";
import type { Signature } from "../../model/library.js";
import type { Via } from "../../model/manifest.js";
import { describe } from "../docs.js";
import { instantiate, isThisType } from "../internals.js";
import { overloadCode } from "../members/overloads.js";
import type { Finding, MemberRule, Site } from "../members/reading.js";
import { callsOf, methodOf } from "../symbols.js";
import { parametersOf } from "../text/signatures.js";
import { takesHandler, whenCode } from "./handler.js";

const isEventName = (name: string): boolean => /^on\p{Lu}/u.test(name);

/** The last overload that takes a handler and needs nothing else. Earlier ones tend to be special cases of it. */
function subscribing(checker: ts.TypeChecker, overloads: readonly ts.Signature[]): ts.Signature | undefined {
  return overloads.findLast((signature) => {
    const [handler, ...rest] = parametersOf(checker, signature);
    return handler && takesHandler(checker, handler.type) && rest.every(({ optional, rest }) => optional || rest);
  });
}

function finding(
  site: Site,
  via: Via,
  callee: Code,
  overloads: readonly ts.Signature[],
  signature: ts.Signature,
): Finding {
  const { scope, property } = site;
  const { checker } = scope.context;
  const signatures = (): Signature[] => {
    const widest = (signature.typeParameters ?? []).map(
      (type) => [type, type.getConstraint() ?? checker.getUnknownType()] as const,
    );
    const [handler, options] = parametersOf(checker, signature).map(({ type }) =>
      instantiate(checker, type, new Map(widest)),
    );
    const fallback = (): Code => `${overloadCode(callee, overloads, signature)}[0]`;
    return [
      {
        code: whenCode(site, handler ?? checker.getNeverType(), options, fallback),
        ...describe(scope.context, [property]),
      },
    ];
  };
  const origin = [...(property.declarations ?? []), signature.declaration];
  return { statement: { kind: "event", via, member: property.name, key: property.name }, origin, signatures };
}

/** `o.onData(handler)` */
export const subscribeFunction: MemberRule = (site) => {
  const { checker } = site.scope.context;
  const { name } = site.property;
  const overloads = isEventName(name) ? callsOf(checker, site.type) : [];
  const signature = subscribing(checker, overloads);
  if (!signature) return [];
  const result = checker.getReturnTypeOfSignature(signature);
  const canRemove =
    callsOf(checker, result).length > 0 ||
    methodOf(checker, site.instance, `off${name.slice(2)}`).length > 0 ||
    // The object's own `dispose` or `remove` is not about the handler.
    (!isThisType(result) &&
      result.symbol !== site.subject.type.symbol &&
      ["dispose", "unsubscribe", "remove", "detach"].some((method) => methodOf(checker, result, method).length > 0));
  return [finding(site, canRemove ? "viaSubscribe" : "viaCallback", site.code, overloads, signature)];
};

/** `o.onReadyObservable.add(handler)` */
export const observable: MemberRule = (site) => {
  const { checker } = site.scope.context;
  const overloads = isEventName(site.property.name) ? methodOf(checker, site.type, "add") : [];
  const signature = subscribing(checker, overloads);
  return signature ? [finding(site, "viaObservable", `${site.code}["add"]`, overloads, signature)] : [];
};
