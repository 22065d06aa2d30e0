// Idioms in which one method takes an event's name and a handler: `on` and `addEventListener`.
import { ts } from "ts-morph";
import { code } from "../../model/code.js";
import type { Signature } from "../../model/signature.js";
import { describe, type Documented, hidingTag } from "../compiler/docs.js";
import { constraintOf, instantiate, typeWithin } from "../compiler/internals.js";
import { callsOf, isSymbolKeyed, partsOf, propertyOf } from "../compiler/symbols.js";
import { Unnameable } from "../text/scope.js";
import { parametersOf } from "../text/signatures.js";
import { eventSignature } from "./handler.js";
import { FITS, idiomsLike } from "./idioms.js";
import { overloadCode } from "./overloads.js";
import type { Candidate, MemberRule, PropertyInfo } from "./rule.js";

/** One overload that takes one event. */
interface EventOverload {
  readonly signature: ts.Signature;
  readonly literal: ts.StringLiteralType;
}

/** Gives each parameter its constraint, which may mention the ones before it. */
function bind(
  checker: ts.TypeChecker,
  parameters: readonly ts.TypeParameter[],
  types = new Map<ts.Type, ts.Type>(),
): Map<ts.Type, ts.Type> {
  for (const parameter of parameters) {
    if (types.has(parameter)) continue;
    const constraint = constraintOf(checker, parameter);
    types.set(parameter, constraint ? instantiate(checker, constraint, types) : checker.getUnknownType());
  }
  return types;
}

/** The `X` of each `keyof X` in the constraint of an overload's first type parameter. */
function keyofOperands(checker: ts.TypeChecker, signature: ts.Signature): ts.Type[] {
  const found: ts.Type[] = [];
  const search = (node: ts.Node): void => {
    const isKeyof = ts.isTypeOperatorNode(node) && node.operator === ts.SyntaxKind.KeyOfKeyword;
    if (isKeyof) found.push(typeWithin(checker, signature, node.type));
    else node.forEachChild(search);
  };
  signature.typeParameters?.[0]?.symbol.declarations?.forEach(search);
  return found;
}

/** The event names that an overload takes whatever the owner's type arguments are. */
function eventsOf({ scope, owner }: PropertyInfo, signature: ts.Signature): EventOverload[] {
  const { checker } = scope.context;
  const [name, handler, ...rest] = parametersOf(checker, signature);
  if (!name || !handler || handler.rest || rest.some(({ optional, rest }) => !optional && !rest)) return [];
  if (handler.type.flags & (ts.TypeFlags.StringLike | ts.TypeFlags.NumberLike)) return [];
  const own = signature.typeParameters ?? [];
  const widest = bind(checker, owner.typeParameters);
  const open = instantiate(checker, name.type, bind(checker, own));
  const closed = instantiate(checker, open, widest);
  // `string` swallows the literals beside it, be it from a constraint or from an event map's index signature.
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

/** The event's entry in the map that the overload takes its names from. */
function mapEntry(checker: ts.TypeChecker, { signature, literal }: EventOverload): ts.Symbol | undefined {
  const search = (node: ts.Node): ts.Symbol | undefined =>
    (ts.isTypeReferenceNode(node)
      ? propertyOf(checker, typeWithin(checker, signature, node), literal.value)
      : undefined) ?? node.forEachChild(search);
  const declaration = signature.typeParameters?.[0]?.symbol.declarations?.[0];
  const entry = declaration && search(declaration);
  // A union of names is a string, and has `length` and the like.
  return entry && !(entry.flags & ts.SymbolFlags.Method) ? entry : undefined;
}

function signatureOf(info: PropertyInfo, overloads: readonly ts.Signature[], event: EventOverload): Signature {
  const { context } = info.scope;
  const { checker } = context;
  const { signature, literal } = event;
  const [name, handler, options] = parametersOf(checker, signature);
  const own = signature.typeParameters ?? [];
  const chosen = own.filter((parameter) => name && partsOf(name.type).includes(parameter));
  const types = bind(checker, own, new Map(chosen.map((parameter) => [parameter, literal])));
  const step = eventSignature(
    info,
    instantiate(checker, handler?.type ?? checker.getNeverType(), types),
    options?.type,
    (what) => {
      if (own.length > 0) throw new Unnameable(what);
      return code`${overloadCode(info.code, overloads, signature)}[1]`;
    },
  );
  const entry = mapEntry(checker, event);
  const property = checker.getPropertyOfType(info.instance, `on${literal.value}`);
  const related = [property, signature, info.property].filter((item): item is Documented => item !== undefined);
  return { ...step, ...describe(context, entry ? [entry] : [signature], related) };
}

export const namedEvents: MemberRule = (info) => {
  const { checker } = info.scope.context;
  const member = info.property.name;
  const vias = idiomsLike((idiom) => idiom.form === "named" && idiom.method === member);
  if (vias.length === 0) return [];
  const overloads = callsOf(checker, info.type);
  const events = new Map<string, EventOverload[]>();
  for (const event of overloads
    .filter((signature) => !hidingTag(signature))
    .flatMap((signature) => eventsOf(info, signature))) {
    events.set(event.literal.value, [...(events.get(event.literal.value) ?? []), event]);
  }

  return [...events].flatMap(([key, found]): Candidate[] => {
    const subscribing = found.map(({ signature }) => signature);
    const via = vias.find((each) => FITS[each](info, subscribing));
    if (!via) return [];
    const signatures = (): Signature[] => found.map((event) => signatureOf(info, overloads, event));
    const origin = subscribing.map(({ declaration }) => declaration);
    return [{ statement: { operation: "subscribe", path: [member], via, key }, origin, signatures }];
  });
};
