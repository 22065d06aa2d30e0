import { ts } from "ts-morph";
import type { SourceInput } from "../../inputs/source.js";
import { type Code, code, SELF, symbol, withArguments } from "../../model/code.js";
import type { Base, LibraryType } from "../../model/library.js";
import { Rank } from "../../model/rank.js";
import { cause, type Skip } from "../../model/skips.js";
import { sameItems } from "../../same-items.js";
import type { ChainedType } from "../chained-type.js";
import { tagsOf } from "../compiler/docs.js";
import { isReadonly } from "../compiler/internals.js";
import { classOf, isAccessible, isMethod, isOptional, isSymbolKeyed, keyOf, keysOf } from "../compiler/symbols.js";
import { upstreamProperties } from "../compiler/upstream-properties.js";
import type { Context } from "../context.js";
import { takesNamesFromThis } from "../members/event-names.js";
import { listedEventsOf } from "../members/listed-events.js";
import { hidingCause, type Outcome, readProperty, skip } from "../members/read-property.js";
import { attempt, Binding, typeCode } from "../text/scope.js";
import { scopeWith } from "../text/write-type.js";
import { type Ancestor, weakensConstraint } from "./bases.js";
import { type MemberRules, memberRulesOf } from "./member-rules.js";
import { namespaceMembers } from "./namespaces.js";
import { nestedMembers } from "./nested-members.js";
import { thisTypeOf } from "./this-type.js";
import { typeParametersOf } from "./type-parameters.js";

/** A type that has been read. Its subclasses reuse the outcomes in `properties` for the members that they inherit. */
export interface ReadType {
  readonly model: LibraryType;
  /** The qualified names (`shapes.Circle`) of the type and of its ancestors that get chains. */
  readonly names: readonly string[];
  /**
   * The configured patterns that apply to the type. A pattern such as `Object3D.add` applies if it matches any of
   * `names`.
   */
  readonly rules: MemberRules;
  readonly properties: ReadonlyMap<ts.__String, { readonly property: ts.Symbol; readonly outcome: Outcome }>;
}

export interface ReadAncestor extends Ancestor {
  readonly read: ReadType;
}

function staticsOf({ checker }: Context, { symbol }: ChainedType): Skip[] {
  if (!symbol || !(symbol.flags & ts.SymbolFlags.Class)) return [];
  return checker
    .getPropertiesOfType(checker.getTypeOfSymbol(symbol))
    .filter((member) => member.flags & ts.SymbolFlags.ClassMember && !(member.flags & ts.SymbolFlags.Prototype))
    .filter((member) => isAccessible(member) && !isSymbolKeyed(member))
    .map(({ name }) => ({ member: `static ${name}`, ...cause("static") }));
}

const isSameProperty = (a: ts.Symbol, b: ts.Symbol): boolean =>
  a === b ||
  (a.declarations !== undefined &&
    sameItems(a.declarations, b.declarations) &&
    isOptional(a) === isOptional(b) &&
    isReadonly(a) === isReadonly(b));

/**
 * A property's name for the report. The checker calls `[Symbol.iterator]` `__@iterator@12`, with a number that varies.
 */
const displayName = (property: ts.Symbol): string =>
  isSymbolKeyed(property) ? `[${property.name.replace(/^__@|@\d+$/g, "")}]` : property.name;

export function readType(
  context: Context,
  chained: ChainedType,
  input: SourceInput,
  ancestors: readonly ReadAncestor[],
  subtypes: readonly ChainedType[],
): ReadType {
  const { checker } = context;
  const parameters = new Map<ts.Type, Code>(
    chained.typeParameters.map((type, index) => [type, symbol({ kind: "parameter", index })]),
  );
  const outer = scopeWith(context, parameters);
  const thisType = thisTypeOf(checker, chained.type);
  const scope = thisType ? scopeWith(context, new Map([...parameters, [thisType, SELF]])) : outer;
  const instance = thisType ? checker.getApparentType(thisType) : chained.type;
  const self = withArguments(chained.code, [...parameters.values()]);
  const baseRules = ancestors.map(({ read }) => read.rules);
  const rules = memberRulesOf(context, chained.type, input, [chained.path.join(".")], baseRules);

  const bases = ancestors.flatMap((ancestor) => {
    const { read, typeArguments: types } = ancestor;
    const typeArguments = attempt(() => types.map((type) => typeCode(type, outer, Binding.Atom)));
    return typeArguments ? [{ read, typeArguments, isReusable: !weakensConstraint(checker, ancestor) }] : [];
  });

  const outcomeOf = (property: ts.Symbol): Outcome => {
    const { name, escapedName } = property;
    const excluded = rules.exclusionOf(name, () => tagsOf(property));
    if (excluded) return skip(displayName(property), excluded);
    const optedIn = rules.lists("optIn", name);
    const isHook = isMethod(property) && rules.lists("hooks", name);
    const listedEvents = listedEventsOf(checker, rules.scopes, property);
    const deprecation = rules.deprecationOf(name);
    const inherited = bases.flatMap(({ read, typeArguments, isReusable }) => {
      const entry = isReusable ? read.properties.get(escapedName) : undefined;
      if (!entry || !isSameProperty(entry.property, property)) return [];
      // If the base belongs to a later package that excludes this member, the member is read afresh. A package's types
      // keep the steps that they have when it is the only input.
      const isLater = input.rules && read.model.input.rank > input.rank;
      const isLost = isLater && entry.outcome.skipped.some((each) => each.code === "excluded-by-package");
      return isLost ? [] : [{ outcome: entry.outcome, typeArguments, read }];
    });
    // An inherited property keeps the base's outcome, unless type arguments, `this` or a pattern could change it.
    const [first] = inherited;
    const hasRule = optedIn || isHook || listedEvents.length > 0 || deprecation !== undefined;
    if (first && first.typeArguments.length === 0 && !hasRule && !takesNamesFromThis(property)) return first.outcome;
    const hidden = hidingCause(property);
    if (hidden) return skip(displayName(property), hidden);
    const type = checker.getTypeOfSymbol(property);
    const info = { owner: chained, scope, instance, property, type, receiver: [], subtypes, optedIn, isHook };
    return readProperty({ ...info, listedEvents, deprecation, code: code`${self}[${keyOf(property)}]` }, inherited);
  };

  const all = (chained.rank === Rank.Namespace ? namespaceMembers : upstreamProperties)(checker, instance);
  const accessible = all.filter((property) => isAccessible(property));
  const properties = new Map(
    accessible.map((property) => [property.escapedName, { property, outcome: outcomeOf(property) }]),
  );
  const outcomes = Array.from(properties.values(), ({ outcome }) => outcome);
  const names = [...new Set([chained.path.join("."), ...ancestors.flatMap(({ read }) => read.names)])];
  const widened = rules.alsoNamed(names);
  const nested = nestedMembers({ owner: chained, scope, instance }, self, widened);
  const model: LibraryType = {
    path: chained.path,
    module: chained.module,
    input,
    packages: rules.deciding.map(({ from }) => from),
    rank: chained.rank,
    isClass: chained.named && ((chained.symbol?.flags ?? 0) & ts.SymbolFlags.Class) !== 0,
    isAlias: bases.length === 1 && [chained.type, classOf(chained.type)].includes(ancestors[0]?.chained.type),
    code: chained.code,
    typeParameters: typeParametersOf(chained, outer),
    bases: bases.map(({ read, typeArguments }): Base => ({ type: read.model, typeArguments })),
    ...keysOf(checker, instance),
    members: [...outcomes.flatMap(({ members }) => members.map(({ member }) => member)), ...nested.members],
    skipped: [...outcomes.flatMap(({ skipped }) => skipped), ...nested.skipped, ...staticsOf(context, chained)],
  };
  return { model, names, rules: widened, properties };
}
