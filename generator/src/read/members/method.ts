import type { Statement } from "fluent-extensions/definitions";
import { ts } from "ts-morph";
import { code } from "../../model/code.js";
import type { Override } from "../../model/library.js";
import type { Misleading, Signature } from "../../model/signature.js";
import { cause } from "../../model/skips.js";
import { describe, hidingTag } from "../compiler/docs.js";
import { isThisType } from "../compiler/internals.js";
import { callsOf, isMethod, isNullable, partsOf, propertyOf } from "../compiler/symbols.js";
import { misleadingCall, misleadingSet } from "./misleading.js";
import { forwardingSignature } from "./overloads.js";
import { overrideOf } from "./overrides.js";
import { refusalOf, returnsOwnClass } from "./own-class.js";
import type { MemberRule, PropertyInfo } from "./rule.js";
import { hasSpareResult } from "./spare-results.js";

/**
 * Whether the return type is written as `this`. This reads the syntax, because the checker may already have replaced
 * `this` with a concrete type, as it does for the members of an intersection.
 */
function declaresThis({ declaration }: ts.Signature): boolean {
  return declaration?.type?.kind === ts.SyntaxKind.ThisType;
}

function returnsNothing(checker: ts.TypeChecker, signature: ts.Signature): boolean {
  const isNothing = (part: ts.Type): boolean =>
    (part.flags & (ts.TypeFlags.Void | ts.TypeFlags.Undefined)) !== 0 || isThisType(part);
  return declaresThis(signature) || partsOf(checker.getReturnTypeOfSignature(signature)).every(isNothing);
}

/** Whether `o.method()` satisfies the overload's `this` parameter. For `run(this: Other)` it does not compile. */
function acceptsReceiver({ scope, owner }: PropertyInfo, { thisParameter, typeParameters }: ts.Signature): boolean {
  if (!thisParameter || typeParameters) return true;
  const { checker } = scope.context;
  const wanted = checker.getTypeOfSymbol(thisParameter);
  if (wanted.flags & ts.TypeFlags.Void || isThisType(wanted)) return true;
  return checker.isTypeAssignableTo(owner.type, wanted);
}

const originOf = (
  property: ts.Symbol,
  kept: readonly ts.Signature[],
  misleading: readonly (Misleading | undefined)[],
): unknown[] => [
  ...(property.declarations ?? []),
  ...kept.flatMap((signature, index) => [signature.declaration, misleading[index]?.reason]),
];

/** The member rule for methods whose result can be dropped: `doFocus(...args)` runs `o.focus(...args)`. */
export const method: MemberRule = (info) => {
  const { scope, property, type, optedIn } = info;
  const { context } = scope;
  const isAsked = optedIn || info.isNamedInFull === true;
  if (isMethod(property) && isNullable(type)) return cause("optional-method");
  const overloads = callsOf(context.checker, type);
  if (overloads.length === 0) return [];
  if (property.name === "clone" && !isAsked) return cause("makes-object");

  const visible = overloads.filter((signature) => !hidingTag(signature));
  if (visible.length === 0) return cause("tagged", overloads.map(hidingTag)[0] ?? "");
  const callable = visible.filter((signature) => acceptsReceiver(info, signature));
  if (callable.length === 0) return cause("other-receiver");
  const isPlain = (signature: ts.Signature): boolean => isAsked || returnsNothing(context.checker, signature);
  const called = { checker: context.checker, owner: info.owner.type, property };
  const chainable = callable.filter((signature) => isPlain(signature) || returnsOwnClass(called, signature));
  const ownClass = chainable.filter((signature) => !isPlain(signature));
  const refusal = ownClass.length > 0 ? refusalOf(called, ownClass) : undefined;
  const usual = refusal ? chainable.filter(isPlain) : chainable;
  const isLate = usual.length === 0;
  const kept = isLate ? callable.filter((signature) => hasSpareResult(called, signature)) : usual;
  if (kept.length === 0) return refusal ?? cause("returns-value");

  // `o.position.set(...)` gets no nested step here, since it is already the step `setPosition`.
  const isSetStep = property.name === "set" && info.receiver.length > 0;
  const misleading = kept.map((signature) => {
    if (optedIn || isLate) return undefined;
    if (isSetStep) return misleadingSet(context.checker, info.instance, signature);
    return misleadingCall(called, signature);
  });
  const signatures = (): Signature[] =>
    kept.map((signature, index) => ({
      ...forwardingSignature(info.code, overloads, signature, scope),
      misleading: misleading[index],
      ...(isMethod(property) ? describe(context, [signature], [property]) : describe(context, [property, signature])),
    }));
  const origin = originOf(property, kept, misleading);
  const override = (): Override => overrideOf(context.checker, info.code, type, kept);
  const statement: Statement = { operation: "call", path: [property.name] };
  return [{ statement, origin, signatures, override, lowPriority: !kept.some(isPlain), isLate }];
};

/** The member rule for properties with a `set` method: `setPosition(...args)` runs `o.position.set(...args)`. */
export const setCall: MemberRule = (info) => {
  const { scope, property, type } = info;
  const { checker } = scope.context;
  const set = isMethod(property) ? undefined : propertyOf(checker, type, "set");
  if (!set) return [];
  const overloads = callsOf(checker, checker.getTypeOfSymbol(set));
  const kept = overloads.filter((signature) => !hidingTag(signature));
  if (kept.length === 0) return [];

  const misleading = kept.map((signature) => (info.optedIn ? undefined : misleadingSet(checker, type, signature)));
  const callee = code`${info.code}["set"]`;
  const override = (): Override => overrideOf(checker, callee, checker.getTypeOfSymbol(set), kept);
  const signatures = (): Signature[] =>
    kept.map((signature, index) => ({
      ...forwardingSignature(callee, overloads, signature, scope),
      misleading: misleading[index],
      ...describe(scope.context, [property, signature]),
    }));
  const origin = originOf(property, kept, misleading);
  return [{ statement: { operation: "call", path: [property.name, "set"] }, origin, signatures, override }];
};
