// The steps that the docs call for on one type.
import ts from "typescript";
import type { Context } from "../program/context.js";
import { branches, genericOf, isVoid, overloadsOf, typeOfMember } from "../program/types.js";
import { setterRouteOf } from "../output.js";
import { type Action, actions } from "./names.js";
import { type ExpectedEvent, expectedEvents } from "./events.js";
import type { ExpectedType } from "./types.js";
import {
  declaredNames,
  isHidden,
  isMethod,
  isPublic,
  isTaggedHidden,
  isWritable,
  matches,
  tagsOn,
} from "./visibility.js";

export type ExpectedStep =
  | ExpectedEvent
  | { readonly action: Action; readonly value: ts.Type }
  | { readonly action: Action; readonly overloads: readonly ts.Signature[] };

/** One public member of a type. Without steps, it has to be in the report. */
export interface ExpectedMember {
  readonly member: string;
  readonly steps: readonly ExpectedStep[];
}

/**
 * Whether an overload returns `void`, `undefined` or `this`. An instance's signatures have the class in place of
 * `this`, so the declarations are read: the method's, and the property's for `width: Accessor<number, this>`.
 */
function returnsNoValue({ checker }: Context, signature: ts.Signature, { valueDeclaration }: ts.Symbol): boolean {
  const { declaration } = signature;
  const declared = declaration && !ts.isJSDocSignature(declaration) && checker.getSignatureFromDeclaration(declaration);
  const held = valueDeclaration ? overloadsOf(checker.getTypeAtLocation(valueDeclaration)) : [];
  const forms = [...(declared ? [declared] : []), ...held.filter((each) => each.declaration === declaration)];
  const isThis = (type: ts.Type) => type.isTypeParameter() && (type.symbol.flags & ts.SymbolFlags.TypeParameter) === 0;
  if (forms.some((form) => branches(form.getReturnType()).every((type) => isVoid(type) || isThis(type)))) return true;
  return branches(signature.getReturnType()).every(isVoid);
}

/** `o.method()` does not compile if the method asks for a `this` that the object is not. */
function takesReceiver({ checker }: Context, { thisParameter, typeParameters }: ts.Signature, type: ts.Type): boolean {
  const wanted = thisParameter && !typeParameters ? checker.getTypeOfSymbol(thisParameter) : undefined;
  return !wanted || isVoid(wanted) || checker.isTypeAssignableTo(type, wanted);
}

function ancestorNames(type: ts.Type): string[] {
  const parents = type.isIntersection() ? type.types : (genericOf(type).getBaseTypes() ?? []);
  return parents.flatMap((parent) => [
    ...declaredNames(parent.aliasSymbol ?? parent.getSymbol()),
    ...ancestorNames(parent),
  ]);
}

function stepsOf(context: Context, owner: ExpectedType, property: ts.Symbol): ExpectedStep[] {
  const { target } = context.output;
  const { name, declarations = [] } = property;
  const labels = () => [
    ...[...owner.names, ...ancestorNames(owner.type)].map((type) => `${type}.${name}`),
    ...declarations.flatMap(tagsOn).map((tag) => `@${tag}`),
  ];
  const aboutMembers = target.exclude?.filter((pattern) => /^@|\./.test(pattern));
  if (isHidden(property) || matches(aboutMembers, labels)) return [];

  const type = context.checker.getTypeOfSymbol(property);
  const shown = (callee?: ts.Type) =>
    (callee ? overloadsOf(callee) : []).filter((each) => !isTaggedHidden(each.declaration));
  const steps: ExpectedStep[] = expectedEvents(context, name, type);
  if (!isMethod(property)) {
    const route = setterRouteOf(target);
    const through = route && owner.type.getProperty(route.marker) ? route.method : undefined;
    if (isWritable(property))
      steps.push({ action: actions.assign(name, through), value: context.writeTypeOf(property) });
    const overloads = shown(typeOfMember(context, type, "set"));
    if (overloads.length > 0) steps.push({ action: actions.set(name), overloads });
  }

  const callable = shown(type).filter((each) => takesReceiver(context, each, owner.type));
  const optedIn = callable.length > 0 && matches(target.optIn, labels);
  const overloads = callable.filter((each) => optedIn || (name !== "clone" && returnsNoValue(context, each, property)));
  if (overloads.length > 0) steps.push({ action: actions.call(name), overloads });
  return steps;
}

export function expectedSteps(context: Context, owner: ExpectedType): ExpectedMember[] {
  return owner.type
    .getProperties()
    .filter(isPublic)
    .map((property) => ({ member: property.name, steps: stepsOf(context, owner, property) }));
}
