// The event idioms of docs/steps.md, recognised by shape.
import ts from "typescript";
import type { Context } from "../program/context.js";
import { boundOf, branches, isAny, overloadsOf, parameterList, typeOfMember } from "../program/types.js";
import { type Action, actions } from "./names.js";
import { isTaggedHidden } from "./visibility.js";

export interface ExpectedEvent {
  readonly action: Action;
  /** The handler that each overload for this event takes. */
  readonly handlers: () => ts.Type[];
}

const isCallback = ({ checker }: Context, type: ts.Type): boolean =>
  branches(checker.getNonNullableType(type)).some(
    (branch) => checker.getApparentType(branch).getCallSignatures().length > 0,
  );

/** Replaces an overload's type parameters in `type`: those in `fixed[0]` with `fixed[1]`, others with their bounds. */
function instantiate(context: Context, signature: ts.Signature, type: ts.Type, fixed?: [ts.Type, ts.Type]): ts.Type {
  const parameters = signature.typeParameters ?? [];
  const chosen: ts.Type[] = [];
  for (const parameter of parameters) {
    const bound = boundOf(context, parameter) ?? context.checker.getUnknownType();
    const isFixed = fixed && branches(fixed[0]).includes(parameter);
    chosen.push(isFixed ? fixed[1] : context.substitute(bound, parameters.slice(0, chosen.length), [...chosen]));
  }
  return context.substitute(type, parameters, chosen);
}

/** The keys of the map in `K extends keyof Map`, which are lost in `string` if the map has an index signature. */
function mapKeys({ checker }: Context, { declaration }: ts.Signature): ts.Type[] {
  const bound = declaration && ts.getEffectiveTypeParameterDeclarations(declaration)[0]?.constraint;
  if (!bound || !ts.isTypeOperatorNode(bound) || bound.operator !== ts.SyntaxKind.KeyOfKeyword) return [];
  const map = checker.getTypeFromTypeNode(bound.type);
  return map.getStringIndexType() ? map.getProperties().map(({ name }) => checker.getStringLiteralType(name)) : [];
}

/** The event names that a parameter takes, also those that `string` absorbs, as in `K extends "a" | string`. */
function eventNames(context: Context, signature: ts.Signature, type: ts.Type): ts.StringLiteralType[] {
  const names = new Set([
    ...branches(type),
    ...branches(instantiate(context, signature, type)),
    ...mapKeys(context, signature),
  ]);
  return [...names].filter((name) => name.isStringLiteral());
}

function namedEvents(context: Context, member: string, type: ts.Type): ExpectedEvent[] {
  const events = new Map<string, (() => ts.Type)[]>();
  for (const signature of overloadsOf(type)) {
    const [name, handler, ...others] = parameterList(context, signature);
    if (!name || !handler || handler.arity === "rest" || isTaggedHidden(signature.declaration)) continue;
    if (others.some(({ arity }) => arity === "required") || handler.type.flags & ts.TypeFlags.StringLike) continue;
    for (const literal of eventNames(context, signature, name.type)) {
      const handlerType = () => instantiate(context, signature, handler.type, [name.type, literal]);
      events.set(literal.value, [...(events.get(literal.value) ?? []), handlerType]);
    }
  }
  return Array.from(events, ([event, handlers]) => ({
    action: actions.listen(member, event),
    handlers: () => handlers.map((handler) => handler()),
  }));
}

/** The most general overload, which by convention is the last, of those that need nothing but a handler. */
function ownEvent(context: Context, action: Action, callee: ts.Type | undefined): ExpectedEvent[] {
  for (const signature of callee && !isAny(callee) ? overloadsOf(callee).toReversed() : []) {
    const [handler, ...others] = parameterList(context, signature);
    if (!handler || !isCallback(context, handler.type) || others.some(({ arity }) => arity === "required")) continue;
    return [{ action, handlers: () => [instantiate(context, signature, handler.type)] }];
  }
  return [];
}

/** The events that can be subscribed to through one member. */
export function expectedEvents(context: Context, member: string, type: ts.Type): ExpectedEvent[] {
  if (member === "on" || member === "addEventListener") return namedEvents(context, member, type);
  if (!/^on\p{Lu}/u.test(member)) return [];
  return [
    ...ownEvent(context, actions.observe(member), typeOfMember(context, type, "add")),
    ...ownEvent(context, actions.subscribe(member), type),
  ];
}
