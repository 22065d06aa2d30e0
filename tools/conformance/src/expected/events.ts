// The event idioms of docs/steps.md, recognised by shape.
import ts from "typescript";
import type { Context } from "../program/context.js";
import {
  basesOf,
  boundOf,
  branches,
  genericOf,
  isAny,
  isCallback,
  overloadsOf,
  parameterList,
  typeOfMember,
} from "../program/types.js";
import { type Action, actions, EVENT_OBJECT_METHODS, type Path } from "./names.js";
import type { ExpectedStep, Receiver } from "./steps.js";
import { isPublic, isTaggedHidden, matches } from "./visibility.js";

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
function mapKeys(context: Context, signature: ts.Signature, name: ts.Type): ts.Type[] {
  const node = branches(name).find((type) => type.isTypeParameter())?.symbol.declarations?.[0];
  const operandsIn = (part: ts.Node): ts.TypeNode[] =>
    ts.isTypeOperatorNode(part) && part.operator === ts.SyntaxKind.KeyOfKeyword
      ? [part.type]
      : part.getChildren().flatMap(operandsIn);
  const bound = node && ts.isTypeParameterDeclaration(node) ? node.constraint : undefined;
  return (bound ? operandsIn(bound) : [])
    .map((operand) => context.typeWithin(signature, operand))
    .flatMap((map) => (map.getStringIndexType() ? map.getProperties().filter(isPublic) : []))
    .map((key) => context.checker.getStringLiteralType(key.name));
}

/** The event names that a parameter takes, also those that `string` absorbs, as in `K extends "a" | string`. */
function eventNames(context: Context, signature: ts.Signature, type: ts.Type): ts.StringLiteralType[] {
  const names = new Set([
    ...branches(type),
    ...branches(instantiate(context, signature, type)),
    ...mapKeys(context, signature, type),
  ]);
  return [...names].filter((name) => name.isStringLiteral());
}

/** `declared` is the method before its class has type arguments, whose index signature could absorb fixed names. */
function namedEvents(context: Context, path: Path, type: ts.Type, declared?: ts.Type): ExpectedStep[] {
  const events = new Map<string, (() => ts.Type)[]>();
  for (const signature of overloadsOf(type)) {
    const [name, handler, ...others] = parameterList(context, signature);
    if (!name || !handler || handler.arity === "rest" || isTaggedHidden(signature.declaration)) continue;
    if (others.some(({ arity }) => arity === "required") || handler.type.flags & ts.TypeFlags.StringLike) continue;
    const open = declared && overloadsOf(declared).find(({ declaration }) => declaration === signature.declaration);
    const [openName] = open ? parameterList(context, open) : [];
    const fixed = open && openName ? eventNames(context, open, openName.type) : [];
    const taken = instantiate(context, signature, name.type);
    const absorbed = fixed.filter((literal) => context.checker.isTypeAssignableTo(literal, taken));
    for (const literal of new Set([...eventNames(context, signature, name.type), ...absorbed])) {
      const handlerType = () => instantiate(context, signature, handler.type, [name.type, literal]);
      events.set(literal.value, [...(events.get(literal.value) ?? []), handlerType]);
    }
  }
  return Array.from(events, ([event, handlers]) => ({
    action: actions.listen(path, event),
    handlers: () => handlers.map((handler) => handler()),
  }));
}

/** The most general overload, which by convention is the last, of those that need nothing but a handler. */
function ownEvent(context: Context, action: Action, callee: ts.Type | undefined): ExpectedStep[] {
  for (const signature of callee && !isAny(callee) ? overloadsOf(callee).toReversed() : []) {
    const [handler, ...others] = parameterList(context, signature);
    if (!handler || !isCallback(context, handler.type) || others.some(({ arity }) => arity === "required")) continue;
    return [{ action, handlers: () => [instantiate(context, signature, handler.type)] }];
  }
  return [];
}

/** A type that takes any name beside its own events also has those that all its subtypes have, as `Element` does. */
function withSubtypeEvents(
  context: Context,
  { subtypes, declared }: Receiver,
  path: Path,
  type: ts.Type,
): ExpectedStep[] {
  const own = namedEvents(context, path, type, declared && typeOfMember(context, declared, path.at(-1) ?? ""));
  const [, handler] =
    overloadsOf(type)
      .map((overload) => parameterList(context, overload))
      .find(([name]) => name?.type === context.checker.getStringType()) ?? [];
  if (!handler || own.length === 0 || subtypes.length < 2) return own;
  const namesOf = (steps: ExpectedStep[]) => steps.map(({ action }) => action.event ?? "");
  const shared = subtypes
    .map((subtype) => typeOfMember(context, subtype, path.at(-1) ?? ""))
    .map((method) => namesOf(method ? namedEvents(context, path, method) : []))
    .reduce((all, names) => all.filter((name) => names.includes(name)))
    .filter((name) => !namesOf(own).includes(name));
  const added = shared.map((name) => ({ action: actions.listen(path, name), handlers: () => [handler.type] }));
  return [...own, ...added.map((step) => ({ ...step, yields: true }))];
}

/** The handler that a method takes for an event which it does not declare, if it accepts any name. */
function anyNameHandler(context: Context, type: ts.Type): ((event: string) => ts.Type) | undefined {
  const { checker } = context;
  for (const signature of overloadsOf(type)) {
    const [name, handler, ...others] = parameterList(context, signature);
    if (!name || !handler || handler.arity === "rest" || isTaggedHidden(signature.declaration)) continue;
    if (others.some(({ arity }) => arity === "required") || handler.type.flags & ts.TypeFlags.StringLike) continue;
    if (!checker.isTypeAssignableTo(checker.getStringType(), instantiate(context, signature, name.type))) continue;
    return (event) => instantiate(context, signature, handler.type, [name.type, checker.getStringLiteralType(event)]);
  }
  return undefined;
}

/** The types that a type extends, the nearest first, each with the type arguments that it is given. */
function instantiatedAncestors(context: Context, type: ts.Type): ts.Type[] {
  const found = [type];
  for (const each of found) {
    const parameters = (genericOf(each) as ts.InterfaceType).typeParameters ?? [];
    const given = parameters.length > 0 ? context.checker.getTypeArguments(each as ts.TypeReference) : [];
    const bases = basesOf(each).map((base) => context.substitute(base, parameters, given.slice(0, parameters.length)));
    found.push(...bases.filter((base) => !found.includes(base)));
  }
  return found.slice(1);
}

/** A method that accepts any name also has the events that the target lists, and those that its bases declare. */
function undeclaredEvents(
  context: Context,
  receiver: Receiver,
  path: Path,
  type: ts.Type,
  known: readonly ExpectedStep[],
): ExpectedStep[] {
  const handlerFor = anyNameHandler(context, type);
  if (!handlerFor) return [];
  const events = new Map<string, () => ts.Type[]>();
  for (const entry of context.output.target.events ?? []) {
    const [, owner = "", name = ""] = /^(.+)\.([^.]+)$/.exec(entry) ?? [];
    if (matches([owner], () => receiver.names)) events.set(name, () => [handlerFor(name)]);
  }
  const own = overloadsOf(type)[0]?.declaration;
  for (const base of instantiatedAncestors(context, receiver.type)) {
    const method = typeOfMember(context, base, path.at(-1) ?? "");
    for (const step of method && overloadsOf(method)[0]?.declaration !== own
      ? namedEvents(context, path, method)
      : []) {
      const name = step.action.event ?? "";
      const accepted = (handler: ts.Type) =>
        context.checker.isTypeAssignableTo(handler, handlerFor(name)) ? handler : handlerFor(name);
      if (!events.has(name) && "handlers" in step) events.set(name, () => step.handlers().map(accepted));
    }
  }
  for (const { action } of known) events.delete(action.event ?? "");
  return Array.from(events, ([event, handlers]) => ({ action: actions.listen(path, event), handlers, yields: true }));
}

/** Whether a type is a signal that takes handlers through `method`, which is `connect` or `add`. */
function isSignal(context: Context, type: ts.Type, method: string): boolean {
  const handlersOf = (name: string) => {
    const callee = typeOfMember(context, type, name);
    const firsts = (callee ? overloadsOf(callee) : []).flatMap((each) => parameterList(context, each).slice(0, 1));
    return firsts.filter((first) => isCallback(context, first.type));
  };
  if (handlersOf(method === "add" ? "remove" : "disconnect").length === 0) return false;
  if ((type.aliasSymbol ?? type.getSymbol())?.name.includes("Signal")) return true;
  const slot = method === "connect" ? handlersOf(method).at(-1) : undefined;
  if (slot?.arity !== "required") return false;
  const [payload] = overloadsOf(slot.type)[0]?.parameters ?? [];
  return payload
    ? !["err", "error"].includes(payload.name)
    : Boolean((genericOf(type) as ts.InterfaceType).typeParameters);
}

/** The events that can be subscribed to through one member. */
export function expectedEvents(context: Context, receiver: Receiver, member: string, type: ts.Type): ExpectedStep[] {
  const path = [...receiver.path, member];
  const usual = ["on", "addEventListener"];
  if (usual.includes(member) || (member === "addListener" && !usual.some((name) => receiver.type.getProperty(name)))) {
    const yields =
      member === "addListener" || overloadsOf(type).some(({ declaration }) => declaration?.getText().includes("this["));
    const declared = withSubtypeEvents(context, receiver, path, type).map((step) =>
      yields ? { ...step, yields } : step,
    );
    return [...declared, ...undeclaredEvents(context, receiver, path, type, declared)];
  }
  const isEventName = /^on\p{Lu}/u.test(member);
  // Many objects have an `add`, an `addListener` or a `connect`, so those idioms need a further sign of an event.
  const isIdiom = (method: string) =>
    method === "addEventListener" ||
    (method !== "connect" && isEventName) ||
    (method !== "addListener" && isSignal(context, type, method));
  const methods = type.flags & ts.TypeFlags.StructuredType ? EVENT_OBJECT_METHODS.filter(isIdiom) : [];
  return [
    ...methods.flatMap((method) =>
      ownEvent(context, actions.observe(path, method), typeOfMember(context, type, method)).map((step) => ({
        ...step,
        yields: method !== "add" || !isEventName,
      })),
    ),
    ...(isEventName ? ownEvent(context, actions.subscribe(path), type) : []),
  ];
}
