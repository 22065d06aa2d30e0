// Whether a `whenX` step takes upstream's handler, with the sender promoted where the design says so.
import ts from "typescript";
import { isPublic } from "../design/visibility.js";
import type { Session } from "../program/session.js";
import { isAny, isVoid, type Parameter, parameterList, typeOfMember } from "../program/types.js";
import { compareLists, compareTypes, type Difference, firstOf } from "./agreement.js";

const canHold = ({ checker }: Session, declared: ts.Type, sender: ts.Type): boolean =>
  !isVoid(declared) && checker.isTypeAssignableTo(sender, declared);

/** The property through which an event hands over its sender. */
function senderKey(session: Session, event: ts.Type, sender: ts.Type): string | undefined {
  const has = (key: string) => typeOfMember(session, event, key);
  const key = has("currentTarget") ? "currentTarget" : has("type") && !has("bubbles") ? "target" : undefined;
  const declared = key && has(key);
  const isOptional = key && (event.getProperty(key)?.flags ?? 0) & ts.SymbolFlags.Optional;
  // Only `Omit` gets rid of `any`, and it would drop private members, so that upstream's own handlers no longer fit.
  if (declared && isAny(declared) && !event.getProperties().every(isPublic)) return undefined;
  return declared && !isOptional && canHold(session, declared, sender) ? key : undefined;
}

function compareFirst(session: Session, ours: Parameter, theirs: Parameter, sender: ts.Type): Difference {
  const { checker } = session;
  if (theirs.name === "sender" && canHold(session, theirs.type, sender))
    return compareTypes(session, ours.type, sender);
  const key = theirs.arity === "rest" ? undefined : senderKey(session, theirs.type, sender);
  if (!key) return compareTypes(session, ours.type, theirs.type);

  const held = typeOfMember(session, ours.type, key);
  if (!held || isAny(held) || !checker.isTypeAssignableTo(held, sender)) {
    return `a ${key} of type ${held && checker.typeToString(held)}, which is not the sender's`;
  }
  const promoted = session.ask("Holding", theirs.type, checker.getStringLiteralType(key), sender);
  const agree = checker.isTypeAssignableTo(ours.type, theirs.type) && checker.isTypeAssignableTo(promoted, ours.type);
  return agree ? undefined : compareTypes(session, ours.type, promoted);
}

function compareHandler(session: Session, taken: ts.Type, declared: ts.Type, sender: ts.Type): Difference {
  const { checker } = session;
  const [ourType, theirType] = [checker.getNonNullableType(taken), checker.getNonNullableType(declared)];
  const [[ours], [theirs, ...more]] = [ourType.getCallSignatures(), theirType.getCallSignatures()];
  if (!ours || !theirs || more.length > 0 || theirs.typeParameters || theirType.isUnion()) {
    return compareTypes(session, ourType, theirType);
  }
  const [ourThis, theirThis] = [ours, theirs].map(({ thisParameter }) =>
    thisParameter ? checker.getTypeOfSymbol(thisParameter) : checker.getVoidType(),
  ) as [ts.Type, ts.Type];
  return (
    compareTypes(session, ourThis, canHold(session, theirThis, sender) ? sender : theirThis) ??
    compareTypes(session, ours.getReturnType(), theirs.getReturnType()) ??
    compareLists(parameterList(session, ours), parameterList(session, theirs), (our, their, index) =>
      index === 0 ? compareFirst(session, our, their, sender) : compareTypes(session, our.type, their.type),
    )
  );
}

function compareOptions(session: Session, signature: ts.Signature): Difference {
  const [, options, ...others] = parameterList(session, signature);
  const forms = options?.type.isUnion() ? options.type.types : [];
  const knowsBoth = forms.some((form) => form.getProperty("once") && form.getProperty("signal"));
  return options?.arity === "optional" && knowsBoth && others.length === 0
    ? undefined
    : "no `options?` with once and signal";
}

/** Upstream may declare one event twice alike, so the two lists are compared as sets. */
export function compareHandlers(
  session: Session,
  overloads: readonly ts.Signature[],
  handlers: readonly ts.Type[],
  sender: ts.Type,
): Difference {
  const table = overloads.map((overload) =>
    handlers.map((handler) => compareHandler(session, session.checker.getParameterType(overload, 0), handler, sender)),
  );
  const unmatched = (differences: Difference[]) => (differences.includes(undefined) ? undefined : differences[0]);
  return (
    firstOf(table, unmatched) ??
    firstOf(handlers, (_, index) => unmatched(table.map((row) => row[index]))) ??
    firstOf(overloads, (overload) => compareOptions(session, overload))
  );
}
