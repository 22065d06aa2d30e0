// The steps that the docs call for on one member.
import type ts from "typescript";
import { setterRouteOf } from "../output.js";
import type { Context } from "../program/context.js";
import { overloadsOf, resolved, typeOfMember } from "../program/types.js";
import { expectedEvents } from "./events.js";
import { returnsNoValue, returnsOwnClass, takesReceiver } from "./methods.js";
import { callMisleads, isListedAsMisleading, setMisleads } from "./misleading.js";
import { type Action, actions, type Path } from "./names.js";
import { isCalledForEffect } from "./spare-results.js";
import { isModuleExport } from "./namespaces.js";
import { isHidden, isMethod, isTaggedHidden, isWritable, matches, tagsOn } from "./visibility.js";

export type ExpectedStep = {
  readonly action: Action;
  /** Whether version 1.0 had no step of this kind. Such a step gives way to any other that wants its name. */
  readonly yields?: boolean;
  /** Whether the step has to be marked `@deprecated`, with a message. */
  readonly misleads?: boolean;
} & (
  | { readonly value: ts.Type }
  | { readonly overloads: readonly ts.Signature[] }
  | { /** The handler that each overload for the event takes. */ readonly handlers: () => ts.Type[] }
);

/** The object that has the member: the chained one, or a nested one. */
export interface Receiver {
  readonly type: ts.Type;
  /** The chained object's type as it is declared, without type arguments. */
  readonly declared?: ts.Type;
  readonly path: Path;
  /** The names by which a target's patterns know it, those of its bases included. */
  readonly names: readonly string[];
  /** The types that directly extend it. */
  readonly subtypes: readonly ts.Type[];
  /** Whether the target's `deprecate` lists a property on the path. */
  readonly isDeprecated?: boolean;
}

/** `isAsked` is for a method that a `flatten` pattern names in full, which then counts as opted in. */
export function stepsOf(context: Context, receiver: Receiver, member: ts.Symbol, isAsked = false): ExpectedStep[] {
  const { target } = context.output;
  // A namespace can export a function or a variable under another name.
  const { name } = member;
  const property = resolved(context, member);
  const { declarations = [] } = property;
  const labels = () => [
    ...receiver.names.map((type) => `${type}.${name}`),
    ...declarations.flatMap(tagsOn).map((tag) => `@${tag}`),
  ];
  const aboutMembers = target.exclude?.filter((pattern) => /^@|\./.test(pattern));
  if (name.startsWith("_") || isHidden(property) || matches(aboutMembers, labels)) return [];

  const path = [...receiver.path, name];
  const type = context.checker.getTypeOfSymbol(property);
  const shown = (callee?: ts.Type) =>
    (callee ? overloadsOf(callee) : []).filter((each) => !isTaggedHidden(each.declaration));
  const steps: ExpectedStep[] = expectedEvents(context, receiver, name, type);
  const isHook = isMethod(property) && matches(target.hooks, labels);
  if ((isHook || !isMethod(property)) && isWritable(property) && !isModuleExport(member)) {
    const route = setterRouteOf(target);
    const through = route && receiver.type.getProperty(route.marker) ? route.method : undefined;
    steps.push({ action: actions.assign(path, through), value: context.writeTypeOf(property), yields: isHook });
  }
  const setters = isMethod(property) ? [] : shown(typeOfMember(context, type, "set"));
  const isVouchedFor = matches(target.optIn, labels);
  if (setters.length > 0) {
    const misleads = !isVouchedFor && setters.some((each) => setMisleads(context, type, each));
    steps.push({ action: actions.set(path), overloads: setters, misleads });
  }

  const callable = shown(type).filter((each) => takesReceiver(context, each, receiver.type));
  const optedIn = callable.length > 0 && (isAsked || isVouchedFor);
  const plain = callable.filter((each) => optedIn || (name !== "clone" && returnsNoValue(context, each, property)));
  const subscribes = steps.some(({ action }) => action.statement === actions.subscribe(path).statement);
  const overloads = callable.filter(
    (each) => plain.includes(each) || returnsOwnClass(context, each, property, receiver.type, subscribes),
  );
  // A nested object's `set` is the `setX` step of the property that holds the object.
  const action = name === "set" && receiver.path.length > 0 ? actions.set(receiver.path) : actions.call(path);
  if (overloads.length > 0) {
    const isMisleading = (each: ts.Signature) =>
      action.kind === "set"
        ? setMisleads(context, receiver.type, each)
        : callMisleads(context, each, property, receiver.type);
    steps.push({
      action,
      overloads,
      yields: plain.length === 0,
      misleads: !isVouchedFor && overloads.some(isMisleading),
    });
  } else {
    const spare = callable.filter((each) => isCalledForEffect(context, each, property, receiver.type));
    if (spare.length > 0) steps.push({ action, overloads: spare, yields: true });
  }

  // A rule for a member is about its calls, if it has any.
  const calls = steps.filter((step) => "overloads" in step);
  const listed = isListedAsMisleading(context, labels) ? (calls.length > 0 ? calls : steps) : [];
  return steps.map((step) =>
    receiver.isDeprecated || listed.some((each) => each === step) ? { ...step, misleads: true } : step,
  );
}
