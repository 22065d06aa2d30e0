// The steps that the design calls for on one type.
import ts from "typescript";
import type { Session } from "../program/session.js";
import { branches, genericOf, isVoid, overloadsOf, typeOfMember } from "../program/types.js";
import { setterRouteOf } from "../subjects.js";
import { type Action, actions } from "./names.js";
import { type OwedEvent, owedEvents } from "./owed-events.js";
import type { OwedType } from "./owed-types.js";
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

export type OwedStep =
  | OwedEvent
  | { readonly action: Action; readonly value: ts.Type }
  | { readonly action: Action; readonly overloads: readonly ts.Signature[] };

/** One public member of a type. Without steps, it has to be in the report. */
export interface Verdict {
  readonly member: string;
  readonly steps: readonly OwedStep[];
}

/**
 * On an instance `this` has become the type, so it is looked for in the signature as it was declared, and in the
 * property as it was declared, which can pass it on as a type argument: `width: Accessor<number, this>`.
 */
function returnsNoValue({ checker }: Session, signature: ts.Signature, { valueDeclaration }: ts.Symbol): boolean {
  const { declaration } = signature;
  const declared = declaration && !ts.isJSDocSignature(declaration) && checker.getSignatureFromDeclaration(declaration);
  const held = valueDeclaration ? overloadsOf(checker.getTypeAtLocation(valueDeclaration)) : [];
  const forms = [...(declared ? [declared] : []), ...held.filter((each) => each.declaration === declaration)];
  const isThis = (type: ts.Type) => type.isTypeParameter() && (type.symbol.flags & ts.SymbolFlags.TypeParameter) === 0;
  if (forms.some((form) => branches(form.getReturnType()).every((type) => isVoid(type) || isThis(type)))) return true;
  return branches(signature.getReturnType()).every(isVoid);
}

/** `o.method()` does not compile if the method asks for a `this` that the object is not. */
function takesReceiver({ checker }: Session, { thisParameter, typeParameters }: ts.Signature, type: ts.Type): boolean {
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

function stepsOf(session: Session, owner: OwedType, property: ts.Symbol): OwedStep[] {
  const { wishes } = session.subject;
  const { name, declarations = [] } = property;
  const labels = () => [
    ...[...owner.names, ...ancestorNames(owner.type)].map((type) => `${type}.${name}`),
    ...declarations.flatMap(tagsOn).map((tag) => `@${tag}`),
  ];
  const aboutMembers = wishes.exclude?.filter((pattern) => /^@|\./.test(pattern));
  if (isHidden(property) || matches(aboutMembers, labels)) return [];

  const type = session.checker.getTypeOfSymbol(property);
  const shown = (callee?: ts.Type) =>
    (callee ? overloadsOf(callee) : []).filter((each) => !isTaggedHidden(each.declaration));
  const steps: OwedStep[] = owedEvents(session, name, type);
  if (!isMethod(property)) {
    const route = setterRouteOf(wishes);
    const through = route && owner.type.getProperty(route.marker) ? route.method : undefined;
    if (isWritable(property))
      steps.push({ action: actions.assign(name, through), value: session.writeTypeOf(property) });
    const overloads = shown(typeOfMember(session, type, "set"));
    if (overloads.length > 0) steps.push({ action: actions.set(name), overloads });
  }

  const callable = shown(type).filter((each) => takesReceiver(session, each, owner.type));
  const optedIn = callable.length > 0 && matches(wishes.optIn, labels);
  const overloads = callable.filter((each) => optedIn || (name !== "clone" && returnsNoValue(session, each, property)));
  if (overloads.length > 0) steps.push({ action: actions.call(name), overloads });
  return steps;
}

export function owedSteps(session: Session, owner: OwedType): Verdict[] {
  return owner.type
    .getProperties()
    .filter(isPublic)
    .map((property) => ({ member: property.name, steps: stepsOf(session, owner, property) }));
}
