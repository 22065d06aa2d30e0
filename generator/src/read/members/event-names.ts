// Finds the names of the events that a method such as `on(name, handler)` accepts.
import { ts } from "ts-morph";
import type { ChainedType } from "../chained-type.js";
import { hidingTag } from "../compiler/docs.js";
import { instantiate, instantiateWithin, isThisType, typeWithin } from "../compiler/internals.js";
import {
  classOf,
  isSymbolKeyed,
  methodOf,
  partsOf,
  propertyOf,
  typeArgumentsOf,
  withConstraints,
} from "../compiler/symbols.js";
import { parametersOf } from "../text/signatures.js";
import { eventNameParameter } from "./handler.js";
import { isSubscribeMethod } from "./idioms.js";
import { takesAnyName } from "./listed-events.js";
import type { PropertyInfo } from "./rule.js";

/** An event's name, paired with an overload of the subscribe method that accepts that name. */
export interface EventOverload {
  readonly signature: ts.Signature;
  readonly literal: ts.StringLiteralType;
  /** If `signature` takes any name: the overload of a base type that declares this event and its handler. */
  readonly hidden?: ts.Signature;
}

function nameParameterOf(checker: ts.TypeChecker, signature: ts.Signature): ts.TypeParameter | undefined {
  const [name] = parametersOf(checker, signature);
  return (
    signature.typeParameters?.find((each) => name && partsOf(name.type).includes(each)) ?? signature.typeParameters?.[0]
  );
}

const indexedTypes = (type: ts.Type): ts.Type[] =>
  type.isUnionOrIntersection() ? type.types.flatMap(indexedTypes) : type.isIndexType() ? [type.type] : [];

/** The event maps that an overload takes its names from: `Events` for `on<K extends keyof Events>(name: K, ...)`. */
function keyofOperands(checker: ts.TypeChecker, signature: ts.Signature): ts.Type[] {
  const found: ts.Type[] = [];
  const search = (node: ts.Node): void => {
    const isKeyof = ts.isTypeOperatorNode(node) && node.operator === ts.SyntaxKind.KeyOfKeyword;
    if (isKeyof) found.push(typeWithin(checker, signature, node.type));
    else node.forEachChild(search);
    // The `keyof` may be inside a type alias, as in `K extends Names<Events>` with `type Names<M> = keyof M`.
    const hidden = ts.isTypeReferenceNode(node) ? indexedTypes(checker.getTypeFromTypeNode(node)) : [];
    found.push(...hidden.map((map) => instantiateWithin(checker, signature, map)));
  };
  nameParameterOf(checker, signature)?.symbol.declarations?.forEach(search);
  return found;
}

/**
 * The event names that an overload accepts. For a generic class, only names that every instance accepts count. If
 * `thisType` is given, it is taken to be the owner.
 */
export function eventsOf(
  checker: ts.TypeChecker,
  owner: ChainedType,
  signature: ts.Signature,
  thisType?: ts.Type,
): EventOverload[] {
  const name = eventNameParameter(checker, signature);
  if (!name) return [];
  const own = signature.typeParameters ?? [];
  const widest = withConstraints(checker, owner.typeParameters);
  if (thisType) widest.set(thisType, instantiate(checker, owner.type, widest));
  const open = instantiate(checker, name.type, withConstraints(checker, own));
  const closed = instantiate(checker, open, widest);
  // The compiler reduces `"open" | string` to `string`, which loses the names. They are then read from the event map.
  const listed = partsOf(closed).some(({ flags }) => flags & ts.TypeFlags.String)
    ? keyofOperands(checker, signature).flatMap((map) => checker.getPropertiesOfType(instantiate(checker, map, widest)))
    : [];
  const names = new Set([
    ...partsOf(name.type),
    ...partsOf(open),
    ...partsOf(closed),
    ...listed.filter((entry) => !isSymbolKeyed(entry)).map((entry) => checker.getStringLiteralType(entry.name)),
  ]);
  return [...names].flatMap((literal) => (literal.isStringLiteral() ? [{ signature, literal }] : []));
}

/** The property that declares an event in its event map, such as `click` in `HTMLElementEventMap`, for its docs. */
export function mapEntry(checker: ts.TypeChecker, { signature, literal }: EventOverload): ts.Symbol | undefined {
  const search = (node: ts.Node): ts.Symbol | undefined =>
    (ts.isTypeReferenceNode(node)
      ? propertyOf(checker, typeWithin(checker, signature, node), literal.value)
      : undefined) ?? node.forEachChild(search);
  const declaration = nameParameterOf(checker, signature)?.symbol.declarations?.[0];
  const entry = declaration && search(declaration);
  // If the constraint is a union of names, an event such as `search` finds the string method of that name instead.
  return entry && !(entry.flags & ts.SymbolFlags.Method) ? entry : undefined;
}

/**
 * The events that all direct subtypes share, for a type whose subscribe method accepts any string. For example,
 * `Element` does not declare `click`, but HTML, SVG and MathML elements all do, so it gets `whenClick`.
 */
export function eventsOfSubtypes(
  { scope, property, subtypes }: PropertyInfo,
  overloads: readonly ts.Signature[],
): EventOverload[] {
  const { checker } = scope.context;
  const signature = overloads.find(
    (each) => !each.typeParameters && parametersOf(checker, each)[0]?.type === checker.getStringType(),
  );
  if (!signature || subtypes.length < 2) return [];
  const [first = [], ...others] = subtypes.map((subtype) =>
    methodOf(checker, subtype.type, property.name).flatMap((each) =>
      eventsOf(checker, subtype, each).map(({ literal }) => literal),
    ),
  );
  return first
    .filter((literal) => others.every((names) => names.includes(literal)))
    .map((literal) => ({ signature, literal }));
}

const looksUpThis = (node: ts.Node): boolean =>
  (ts.isIndexedAccessTypeNode(node) && ts.isThisTypeNode(node.objectType)) || Boolean(node.forEachChild(looksUpThis));

/** Whether a method's events depend on the subclass, as with `on<K extends keyof this["settings"]>(name: K, ...)`. */
export const takesNamesFromThis = ({ name, declarations = [] }: ts.Symbol): boolean =>
  isSubscribeMethod(name) && declarations.some(looksUpThis);

/**
 * The events of a subscribe method that takes its event names from `this`, with the owner's type standing for `this`.
 */
export function eventsThroughThis(
  { scope, owner, property }: PropertyInfo,
  overloads: readonly ts.Signature[],
): EventOverload[] {
  const thisType = takesNamesFromThis(property) && [...scope.parameters.keys()].find(isThisType);
  if (!thisType) return [];
  return overloads.flatMap((signature) => eventsOf(scope.context.checker, owner, signature, thisType));
}

/** The types that a type extends, the nearest first, with the type arguments that it gives them. */
function ancestorsOf(checker: ts.TypeChecker, type: ts.Type): ts.Type[] {
  const all = new Set([type]);
  for (const each of all) {
    const target = classOf(each);
    const typeArguments = typeArgumentsOf(checker, each);
    const given = new Map(
      target?.localTypeParameters?.map((parameter, index) => [parameter, typeArguments[index] ?? parameter]),
    );
    const bases = each.isIntersection() ? each.types : target ? checker.getBaseTypes(target) : [];
    for (const base of bases) all.add(instantiate(checker, base, given));
  }
  return [...all].slice(1);
}

/**
 * The events of base types that a redeclared method hides. If `Box` declares its own `on` with an overload for any
 * string, then `box.on("click", handler)` compiles and works, though only its base `Element` lists `click`.
 */
export function eventsOfBases(
  { scope, owner, property }: PropertyInfo,
  overloads: readonly ts.Signature[],
): EventOverload[] {
  const { checker } = scope.context;
  const signature = overloads.find((each) => takesAnyName(checker, each));
  if (!signature) return [];
  const seen = new Set(overloads.map(({ declaration }) => declaration));
  const named = new Set<ts.Type>();
  return ancestorsOf(checker, owner.type).flatMap((base) => {
    const declared = methodOf(checker, base, property.name).filter(
      (each) => !seen.has(each.declaration) && !hidingTag(each),
    );
    // If several bases declare an event, the nearest one's handler is used.
    const events = declared
      .flatMap((each) => eventsOf(checker, owner, each))
      .filter(({ literal }) => !named.has(literal));
    for (const { declaration } of declared) seen.add(declaration);
    for (const { literal } of events) named.add(literal);
    return events.map(({ signature: hidden, literal }) => ({ signature, literal, hidden }));
  });
}
