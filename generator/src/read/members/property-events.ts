// The member rule for events that each have their own member: `o.onData(handler)`, `o.onReadyObservable.add(handler)`.
import { IDIOMS, quote } from "fluent-extensions/definitions";
import type { ts } from "ts-morph";
import { type Code, code } from "../../model/code.js";
import type { Signature } from "../../model/signature.js";
import { describe } from "../compiler/docs.js";
import { instantiate } from "../compiler/internals.js";
import { callsOf, methodOf } from "../compiler/symbols.js";
import { parametersOf } from "../text/signatures.js";
import { eventSignature, takesHandler } from "./handler.js";
import { FITS, idiomsLike, isNamedLikeEvent } from "./idioms.js";
import { overloadCode } from "./overloads.js";
import type { Candidate, MemberRule, PropertyInfo } from "./rule.js";

/** The last overload that can be called with just a handler. By convention the last is the most general. */
function subscribing(checker: ts.TypeChecker, overloads: readonly ts.Signature[]): ts.Signature | undefined {
  return overloads.findLast((signature) => {
    const [handler, ...rest] = parametersOf(checker, signature);
    return handler && takesHandler(checker, handler.type) && rest.every(({ optional, rest }) => optional || rest);
  });
}

function signatureOf(
  info: PropertyInfo,
  callee: Code,
  overloads: readonly ts.Signature[],
  signature: ts.Signature,
): Signature {
  const { context } = info.scope;
  const { checker } = context;
  const widest = new Map(
    signature.typeParameters?.map((type) => [type, type.getConstraint() ?? checker.getUnknownType()]),
  );
  const [handler, options] = parametersOf(checker, signature).map(({ type }) => instantiate(checker, type, widest));
  const fallback = (): Code => code`${overloadCode(callee, overloads, signature)}[0]`;
  return {
    ...eventSignature(info, handler ?? checker.getNeverType(), options, fallback),
    ...describe(context, [info.property]),
  };
}

export const propertyEvents: MemberRule = (info) => {
  const { scope, property, type } = info;
  const { checker } = scope.context;
  return idiomsLike(({ form }) => form !== "named").flatMap((via): Candidate[] => {
    const idiom = IDIOMS[via];
    const overloads = idiom.form === "function" ? callsOf(checker, type) : methodOf(checker, type, idiom.method);
    const signature = subscribing(checker, overloads);
    if (!signature || !FITS[via](info, [signature])) return [];
    const callee = idiom.form === "function" ? info.code : code`${info.code}[${quote(idiom.method)}]`;
    return [
      {
        statement: { operation: "subscribe", path: [property.name], via, key: property.name },
        origin: [...(property.declarations ?? []), signature.declaration],
        lowPriority: idiom.form === "object" && via !== "viaObservable",
        isLate: via === "viaSignal" || (via === "viaObservable" && !isNamedLikeEvent(info)),
        signatures: () => [signatureOf(info, callee, overloads, signature)],
      },
    ];
  });
};
