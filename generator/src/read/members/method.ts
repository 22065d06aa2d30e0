import { ts } from "ts-morph";
import type { Signature } from "../../model/library.js";
import { describe, hidingTag } from "../docs.js";
import { isThisType } from "../internals.js";
import { callsOf, isMethod, isNullable, partsOf } from "../symbols.js";
import { stepCode } from "./overloads.js";
import type { MemberRule, Site } from "./reading.js";

/** Whether the declaration says `this`. A type without a `this` of its own sees it as the type that was asked. */
function declaresThis({ declaration }: ts.Signature): boolean {
  return declaration?.type?.kind === ts.SyntaxKind.ThisType;
}

function returnsNothing(checker: ts.TypeChecker, signature: ts.Signature): boolean {
  const isNothing = (part: ts.Type): boolean =>
    (part.flags & (ts.TypeFlags.Void | ts.TypeFlags.Undefined)) !== 0 || isThisType(part);
  return declaresThis(signature) || partsOf(checker.getReturnTypeOfSignature(signature)).every(isNothing);
}

/** An overload can ask for another `this` than the object, and then `o.method()` does not compile. */
function acceptsReceiver({ scope, subject }: Site, { thisParameter, typeParameters }: ts.Signature): boolean {
  if (!thisParameter || typeParameters) return true;
  const { checker } = scope.context;
  const wanted = checker.getTypeOfSymbol(thisParameter);
  if (wanted.flags & ts.TypeFlags.Void || isThisType(wanted)) return true;
  return checker.isTypeAssignableTo(subject.type, wanted);
}

/** `o.focus(...args)` */
export const method: MemberRule = (site) => {
  const { scope, property, type, code, optedIn } = site;
  const { context } = scope;
  if (isMethod(property) && isNullable(type)) return "an optional method";
  const overloads = callsOf(context.checker, type);
  if (overloads.length === 0) return [];
  if (property.name === "clone" && !optedIn) return "makes a new object";

  const visible = overloads.filter((signature) => !hidingTag(signature));
  if (visible.length === 0) return `tagged ${overloads.map(hidingTag)[0]}`;
  const callable = visible.filter((signature) => acceptsReceiver(site, signature));
  if (callable.length === 0) return "needs another `this`";
  const kept = optedIn ? callable : callable.filter((signature) => returnsNothing(context.checker, signature));
  if (kept.length === 0) return "returns a value";

  const signatures = (): Signature[] =>
    kept.map((signature) => ({
      code: stepCode(code, overloads, signature, scope),
      ...(isMethod(property) ? describe(context, [signature], [property]) : describe(context, [property, signature])),
    }));
  const origin = [...(property.declarations ?? []), ...kept.map((signature) => signature.declaration)];
  return [{ statement: { kind: "call", member: property.name }, origin, signatures }];
};
