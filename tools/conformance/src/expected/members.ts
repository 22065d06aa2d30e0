// The members of a type, and those of its nested objects that the target's `flatten` lists.
import type ts from "typescript";
import type { Context } from "../program/context.js";
import { ancestorsOf, mayBeMissing } from "../program/types.js";
import { remembered } from "../remembered.js";
import { isListedAsMisleading } from "./misleading.js";
import { namespaceMembersOf } from "./namespaces.js";
import { type ExpectedStep, type Receiver, stepsOf } from "./steps.js";
import type { ExpectedType } from "./types.js";
import { declaredNames, isHidden, isMethod, isPublic, matches } from "./visibility.js";

/** One public member. Without steps, it has to be in the report. */
export interface ExpectedMember {
  /** As in the report: `name`, or `position.y`. */
  readonly label: string;
  readonly property: ts.Symbol;
  /** The type of the object that has it. */
  readonly receiver: ts.Type;
  readonly steps: readonly ExpectedStep[];
}

const namesOf = (type: ts.Type): string[] =>
  [type, ...ancestorsOf(type)].flatMap((each) => declaredNames(each.aliasSymbol ?? each.getSymbol()));

/** Follows the keys of one pattern. The last names a member or an event. */
function nestedMembers(context: Context, receiver: Receiver, [key = "", ...rest]: readonly string[]): ExpectedMember[] {
  const isKey = (name: string | undefined) => name !== undefined && matches([key], () => [name]);
  return receiver.type.getProperties().flatMap((property): ExpectedMember[] => {
    const path = [...receiver.path, property.name];
    const isNamed = isKey(property.name);
    if (
      !isPublic(property) ||
      !(isNamed || (rest.length === 0 && /^(on|addEventListener|addListener)$/.test(property.name)))
    )
      return [];
    if (rest.length === 0) {
      const steps = stepsOf(context, receiver, property, isNamed && !key.includes("*"))
        .filter(({ action }) => (isNamed || isKey(action.event)) && action.receiver.length > 0)
        .map((step) => ({ ...step, yields: true }));
      const isOwnStep = property.name === "set" && receiver.path.length === 1;
      if (steps.length === 0 && (isOwnStep || !isNamed)) return [];
      return [{ label: path.join("."), property, receiver: receiver.type, steps }];
    }
    const held = context.checker.getTypeOfSymbol(property);
    const labels = () => receiver.names.map((name) => `${name}.${property.name}`);
    if (isMethod(property) || isHidden(property) || mayBeMissing(held)) return [];
    if (matches(context.output.target.exclude, labels)) return [];
    const type = context.checker.getApparentType(held);
    const isDeprecated = receiver.isDeprecated || isListedAsMisleading(context, labels);
    const names = [...labels(), ...namesOf(type)];
    return nestedMembers(context, { type, path, names, subtypes: [], isDeprecated }, rest);
  });
}

function findMembers(context: Context, owner: ExpectedType): readonly ExpectedMember[] {
  const { type, declared, subtypes } = owner;
  const receiver = { type, declared, path: [], names: [...owner.names, ...namesOf(type)], subtypes };
  // A key that only some type arguments bring gets no step.
  const own = (owner.isNamespace ? namespaceMembersOf(context, type) : type.getProperties()).filter(
    (each) => isPublic(each) && (type === declared || !owner.isExported || declared.getProperty(each.name)),
  );
  // A type's name can have dots too, so a pattern is split at each.
  const keyLists = (context.output.target.flatten ?? []).flatMap((pattern) => {
    const parts = pattern.split(".");
    const fits = (end: number) => end > 0 && matches([parts.slice(0, end).join(".")], () => receiver.names);
    return [...parts.keys()].slice(0, -1).flatMap((end) => (fits(end) ? [parts.slice(end)] : []));
  });
  return [
    ...own.map((property) => ({
      label: property.name,
      property,
      receiver: type,
      steps: stepsOf(context, receiver, property),
    })),
    ...keyLists.flatMap((keys) => nestedMembers(context, receiver, keys)),
  ];
}

export const expectedMembers = remembered(findMembers);
