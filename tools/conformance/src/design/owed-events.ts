// The design's event idioms, recognised by shape.
import ts from "typescript";
import type { Session } from "../program/session.js";
import { boundOf, branches, isAny, overloadsOf, parameterList, typeOfMember } from "../program/types.js";
import { type Action, actions } from "./names.js";
import { isTaggedHidden } from "./visibility.js";

export interface OwedEvent {
  readonly action: Action;
  /** The handler that each overload for this event takes. */
  readonly handlers: () => ts.Type[];
}

const isCallback = ({ checker }: Session, type: ts.Type): boolean =>
  branches(checker.getNonNullableType(type)).some(
    (branch) => checker.getApparentType(branch).getCallSignatures().length > 0,
  );

/** A type within an overload, with `fixed` for the parameters that it holds and their bounds for the others. */
function settle(session: Session, signature: ts.Signature, type: ts.Type, fixed?: [ts.Type, ts.Type]): ts.Type {
  const parameters = signature.typeParameters ?? [];
  const chosen: ts.Type[] = [];
  for (const parameter of parameters) {
    const bound = boundOf(session, parameter) ?? session.checker.getUnknownType();
    const isFixed = fixed && branches(fixed[0]).includes(parameter);
    chosen.push(isFixed ? fixed[1] : session.substitute(bound, parameters.slice(0, chosen.length), [...chosen]));
  }
  return session.substitute(type, parameters, chosen);
}

/** The keys of the map in `K extends keyof Map`, which are lost in `string` if the map has an index signature. */
function mapKeys({ checker }: Session, { declaration }: ts.Signature): ts.Type[] {
  const bound = declaration && ts.getEffectiveTypeParameterDeclarations(declaration)[0]?.constraint;
  if (!bound || !ts.isTypeOperatorNode(bound) || bound.operator !== ts.SyntaxKind.KeyOfKeyword) return [];
  const map = checker.getTypeFromTypeNode(bound.type);
  return map.getStringIndexType() ? map.getProperties().map(({ name }) => checker.getStringLiteralType(name)) : [];
}

/** Names count also where `string` stands beside them, and would swallow them in a union. */
function eventNames(session: Session, signature: ts.Signature, type: ts.Type): ts.StringLiteralType[] {
  const names = new Set([
    ...branches(type),
    ...branches(settle(session, signature, type)),
    ...mapKeys(session, signature),
  ]);
  return [...names].filter((name) => name.isStringLiteral());
}

function namedEvents(session: Session, member: string, type: ts.Type): OwedEvent[] {
  const events = new Map<string, (() => ts.Type)[]>();
  for (const signature of overloadsOf(type)) {
    const [name, handler, ...others] = parameterList(session, signature);
    if (!name || !handler || handler.arity === "rest" || isTaggedHidden(signature.declaration)) continue;
    if (others.some(({ arity }) => arity === "required") || handler.type.flags & ts.TypeFlags.StringLike) continue;
    for (const literal of eventNames(session, signature, name.type)) {
      const handlerType = () => settle(session, signature, handler.type, [name.type, literal]);
      events.set(literal.value, [...(events.get(literal.value) ?? []), handlerType]);
    }
  }
  return Array.from(events, ([event, handlers]) => ({
    action: actions.listen(member, event),
    handlers: () => handlers.map((handler) => handler()),
  }));
}

/** The most general overload, which by convention is the last, of those that need nothing but a handler. */
function ownEvent(session: Session, action: Action, callee: ts.Type | undefined): OwedEvent[] {
  for (const signature of callee && !isAny(callee) ? overloadsOf(callee).toReversed() : []) {
    const [handler, ...others] = parameterList(session, signature);
    if (!handler || !isCallback(session, handler.type) || others.some(({ arity }) => arity === "required")) continue;
    return [{ action, handlers: () => [settle(session, signature, handler.type)] }];
  }
  return [];
}

/** The events that can be subscribed to through one member. */
export function owedEvents(session: Session, member: string, type: ts.Type): OwedEvent[] {
  if (member === "on" || member === "addEventListener") return namedEvents(session, member, type);
  if (!/^on\p{Lu}/u.test(member)) return [];
  return [
    ...ownEvent(session, actions.observe(member), typeOfMember(session, type, "add")),
    ...ownEvent(session, actions.subscribe(member), type),
  ];
}
