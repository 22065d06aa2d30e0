// The member rule for methods that take an event's name and a handler, as in `o.on("close", handler)`.
import { ts } from "ts-morph";
import { code } from "../../model/code.js";
import type { Signature } from "../../model/signature.js";
import type { ChainedType } from "../chained-type.js";
import { describe, type Documented, hidingTag } from "../compiler/docs.js";
import { instantiate, instantiateWithin, typeWithin } from "../compiler/internals.js";
import { callsOf, isSymbolKeyed, methodOf, partsOf, propertyOf, withConstraints } from "../compiler/symbols.js";
import { attempt, lastResort, Unnameable } from "../text/scope.js";
import { parametersOf } from "../text/signatures.js";
import { eventNameParameter, eventSignature } from "./handler.js";
import { FITS, idiomsLike } from "./idioms.js";
import { takesAnyName } from "./listed-events.js";
import { overloadCode } from "./overloads.js";
import type { Candidate, MemberRule, PropertyInfo } from "./rule.js";

/** An event's name, paired with an overload of the subscribe method that accepts that name. */
interface EventOverload {
  readonly signature: ts.Signature;
  readonly literal: ts.StringLiteralType;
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

/** The event names that an overload accepts. For a generic class, only names that every instance accepts count. */
function eventsOf(checker: ts.TypeChecker, owner: ChainedType, signature: ts.Signature): EventOverload[] {
  const name = eventNameParameter(checker, signature);
  if (!name) return [];
  const own = signature.typeParameters ?? [];
  const widest = withConstraints(checker, owner.typeParameters);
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
function mapEntry(checker: ts.TypeChecker, { signature, literal }: EventOverload): ts.Symbol | undefined {
  const search = (node: ts.Node): ts.Symbol | undefined =>
    (ts.isTypeReferenceNode(node)
      ? propertyOf(checker, typeWithin(checker, signature, node), literal.value)
      : undefined) ?? node.forEachChild(search);
  const declaration = nameParameterOf(checker, signature)?.symbol.declarations?.[0];
  const entry = declaration && search(declaration);
  // If the constraint is a union of names, an event such as `search` finds the string method of that name instead.
  return entry && !(entry.flags & ts.SymbolFlags.Method) ? entry : undefined;
}

function signatureOf(info: PropertyInfo, overloads: readonly ts.Signature[], event: EventOverload): Signature {
  const { context } = info.scope;
  const { checker } = context;
  const { signature, literal } = event;
  const [name, handler, options] = parametersOf(checker, signature);
  const own = signature.typeParameters ?? [];
  const chosen = own.filter((parameter) => name && partsOf(name.type).includes(parameter));
  const types = withConstraints(checker, own, new Map(chosen.map((parameter) => [parameter, literal])));
  const step = eventSignature(
    info,
    instantiate(checker, handler?.type ?? checker.getNeverType(), types),
    options?.type,
    (what) => {
      // `Overload<...>` replaces type parameters with their constraints. That gives the right handler type only if the
      // constraint is this one event's name, as in `K extends "close"`.
      const isExact = name && instantiate(checker, name.type, withConstraints(checker, own)) === literal;
      if (own.length > (isExact ? chosen.length : 0)) throw new Unnameable(what);
      return code`${overloadCode(info.code, overloads, signature)}[1]`;
    },
  );
  const entry = mapEntry(checker, event);
  const property = checker.getPropertyOfType(info.instance, `on${literal.value}`);
  const related = [property, signature, info.property].filter((item): item is Documented => item !== undefined);
  return { ...step, ...describe(context, entry ? [entry] : [signature], related) };
}

/**
 * The events that all direct subtypes share, for a type whose subscribe method accepts any string. For example,
 * `Element` does not declare `click`, but HTML, SVG and MathML elements all do, so it gets `whenClick`.
 */
function eventsOfSubtypes(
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

export const namedEvents: MemberRule = (info) => {
  const { checker } = info.scope.context;
  const member = info.property.name;
  const vias = idiomsLike((idiom) => idiom.form === "named" && idiom.method === member);
  if (vias.length === 0) return [];
  const overloads = callsOf(checker, info.type);
  const visible = overloads.filter((signature) => !hidingTag(signature));
  const events = new Map<string, EventOverload[]>();
  for (const event of visible.flatMap((signature) => eventsOf(checker, info.owner, signature))) {
    events.set(event.literal.value, [...(events.get(event.literal.value) ?? []), event]);
  }
  const declared = new Set(events.keys());
  for (const event of declared.size > 0 ? eventsOfSubtypes(info, visible) : []) {
    if (!declared.has(event.literal.value)) events.set(event.literal.value, [event]);
  }
  const open = info.listedEvents.length > 0 && visible.find((signature) => takesAnyName(checker, signature));
  for (const name of info.listedEvents) {
    if (open && !events.has(name)) events.set(name, [{ signature: open, literal: checker.getStringLiteralType(name) }]);
  }

  return [...events].flatMap(([key, found]): Candidate[] => {
    const subscribing = found.map(({ signature }) => signature);
    const via = vias.find((each) => FITS[each](info, subscribing));
    if (!via) return [];
    const signatures = (): Signature[] =>
      found.map(
        (event) =>
          attempt(() => signatureOf(info, overloads, event)) ??
          attempt(() => signatureOf({ ...info, scope: { ...info.scope, mayCopy: true } }, overloads, event)) ??
          signatureOf({ ...info, scope: lastResort(info.scope) }, overloads, event),
      );
    const origin = subscribing.map(({ declaration }) => declaration);
    return [
      {
        statement: { operation: "subscribe", path: [member], via, key },
        origin,
        signatures,
        lowPriority: !declared.has(key),
      },
    ];
  });
};
