// Idioms in which one method takes an event's name and a handler: `on` and `addEventListener`.
import { ts } from "ts-morph";
import type { Signature } from "../../model/library.js";
import { type Documented, describe, hidingTag } from "../docs.js";
import { constraintOf, instantiate, typeWithin } from "../internals.js";
import { overloadCode } from "../members/overloads.js";
import type { Finding, MemberRule, Site } from "../members/reading.js";
import { callsOf, isSymbolKeyed, partsOf, propertyOf } from "../symbols.js";
import { Unnameable } from "../text/scope.js";
import { parametersOf } from "../text/signatures.js";
import { hasNativeOptions, whenCode } from "./handler.js";

/** One overload that takes one event. */
interface Offer {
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

/** The event names that an overload takes whatever the subject's type arguments are. */
function offersOf({ scope, subject }: Site, signature: ts.Signature): Offer[] {
  const { checker } = scope.context;
  const [name, handler, ...rest] = parametersOf(checker, signature);
  if (!name || !handler || handler.rest || rest.some(({ optional, rest }) => !optional && !rest)) return [];
  if (handler.type.flags & (ts.TypeFlags.StringLike | ts.TypeFlags.NumberLike)) return [];
  const own = signature.typeParameters ?? [];
  const widest = bind(checker, subject.typeParameters);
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
function mapEntry(checker: ts.TypeChecker, { signature, literal }: Offer): ts.Symbol | undefined {
  const search = (node: ts.Node): ts.Symbol | undefined =>
    (ts.isTypeReferenceNode(node)
      ? propertyOf(checker, typeWithin(checker, signature, node), literal.value)
      : undefined) ?? node.forEachChild(search);
  const declaration = signature.typeParameters?.[0]?.symbol.declarations?.[0];
  const entry = declaration && search(declaration);
  // A union of names is a string, and has `length` and the like.
  return entry && !(entry.flags & ts.SymbolFlags.Method) ? entry : undefined;
}

function signatureOf(site: Site, overloads: readonly ts.Signature[], offer: Offer): Signature {
  const { context } = site.scope;
  const { checker } = context;
  const { signature, literal } = offer;
  const [name, handler, options] = parametersOf(checker, signature);
  const own = signature.typeParameters ?? [];
  const chosen = own.filter((parameter) => name && partsOf(name.type).includes(parameter));
  const types = bind(checker, own, new Map(chosen.map((parameter) => [parameter, literal])));
  const code = whenCode(
    site,
    instantiate(checker, handler?.type ?? checker.getNeverType(), types),
    options?.type,
    () => {
      if (own.length > 0) throw new Unnameable("an unexported event type");
      return `${overloadCode(site.code, overloads, signature)}[1]`;
    },
  );
  const entry = mapEntry(checker, offer);
  const property = checker.getPropertyOfType(site.instance, `on${literal.value}`);
  const related = [property, signature, site.property].filter((item): item is Documented => item !== undefined);
  return { code, ...describe(context, entry ? [entry] : [signature], related) };
}

export const namedEvents: MemberRule = (site) => {
  const { checker } = site.scope.context;
  const member = site.property.name;
  if (member !== "on" && member !== "addEventListener") return [];
  const overloads = callsOf(checker, site.type);
  const events = new Map<string, Offer[]>();
  for (const offer of overloads
    .filter((signature) => !hidingTag(signature))
    .flatMap((signature) => offersOf(site, signature))) {
    events.set(offer.literal.value, [...(events.get(offer.literal.value) ?? []), offer]);
  }

  return Array.from(events, ([key, offers]): Finding => {
    const isNative = offers.every(({ signature }) =>
      hasNativeOptions(checker, parametersOf(checker, signature)[2]?.type),
    );
    const via = member === "on" ? "viaEmitter" : isNative ? "viaTarget" : "viaListener";
    return {
      statement: { kind: "event", via, member, key },
      origin: offers.map(({ signature }) => signature.declaration),
      signatures: () => offers.map((offer) => signatureOf(site, overloads, offer)),
    };
  });
};
