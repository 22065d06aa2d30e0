import { ts } from "ts-morph";
import { type Code, SELF, symbol, withArguments } from "../../model/code.js";
import type { Base, LibraryType, Skip } from "../../model/library.js";
import type { Context } from "../context.js";
import { tagsOf } from "../docs.js";
import { upstreamProperties } from "../extend/upstream-properties.js";
import { isReadonly } from "../internals.js";
import { hidingReason, type Outcome, readProperty, sameItems, skip } from "../members/read-property.js";
import { classOf, isAccessible, isOptional, isSymbolKeyed, keyOf } from "../symbols.js";
import { attempt, Binding, typeCode } from "../text/scope.js";
import { scopeWith } from "../text/write-type.js";
import { type Ancestor, lineageOf } from "./bases.js";
import type { Subject } from "./subject.js";
import { typeParametersOf } from "./type-parameters.js";

/** A type that has been read, with what its subclasses need in order not to read the same again. */
export interface ReadType {
  readonly model: LibraryType;
  readonly properties: ReadonlyMap<ts.__String, { readonly property: ts.Symbol; readonly outcome: Outcome }>;
}

export interface ReadAncestor extends Ancestor {
  readonly read: ReadType;
}

function staticsOf({ checker }: Context, { symbol }: Subject): Skip[] {
  if (!symbol || !(symbol.flags & ts.SymbolFlags.Class)) return [];
  return checker
    .getPropertiesOfType(checker.getTypeOfSymbol(symbol))
    .filter((member) => member.flags & ts.SymbolFlags.ClassMember && !(member.flags & ts.SymbolFlags.Prototype))
    .filter((member) => isAccessible(member) && !isSymbolKeyed(member))
    .map(({ name }) => ({ member: `static ${name}`, reason: "static" }));
}

const isSameProperty = (a: ts.Symbol, b: ts.Symbol): boolean =>
  a === b ||
  (a.declarations !== undefined &&
    sameItems(a.declarations, b.declarations) &&
    isOptional(a) === isOptional(b) &&
    isReadonly(a) === isReadonly(b));

/** The checker's name for a symbol key holds a number that differs from run to run. */
const labelOf = (property: ts.Symbol): string =>
  isSymbolKeyed(property) ? `[${property.name.replace(/^__@|@\d+$/g, "")}]` : property.name;

export function readType(context: Context, subject: Subject, ancestors: readonly ReadAncestor[]): ReadType {
  const { checker, rules } = context;
  const parameterCodes = subject.typeParameters.map((_, index) => symbol({ kind: "parameter", index }));
  const parameters = new Map<ts.Type, Code>(
    subject.typeParameters.map((type, index) => [type, parameterCodes[index] ?? ""]),
  );
  const outer = scopeWith(context, parameters);
  const thisType = classOf(subject.type) === subject.type ? classOf(subject.type)?.thisType : undefined;
  const scope = thisType ? scopeWith(context, new Map([...parameters, [thisType, SELF]])) : outer;
  const instance = thisType ? checker.getApparentType(thisType) : subject.type;
  const self = withArguments(subject.code, parameterCodes);
  const lineage = rules.exclude.empty && rules.optIn.empty ? [] : lineageOf(checker, subject);

  const bases = ancestors.flatMap(({ read, typeArguments: types }) => {
    const typeArguments = attempt(() => types.map((type) => typeCode(type, outer, Binding.Atom)));
    return typeArguments ? [{ read, typeArguments }] : [];
  });

  const outcomeOf = (property: ts.Symbol): Outcome => {
    const { name, escapedName } = property;
    if (!rules.exclude.empty && rules.exclude.matchMember(lineage, name, tagsOf(property))) {
      return skip(labelOf(property), "excluded by the target");
    }
    const optedIn = rules.optIn.matchMember(lineage, name);
    const inherited = bases.flatMap(({ read, typeArguments }) => {
      const entry = read.properties.get(escapedName);
      return entry && isSameProperty(entry.property, property) ? [{ outcome: entry.outcome, typeArguments, read }] : [];
    });
    // Only a type argument can give an inherited property a new meaning.
    const [first] = inherited;
    if (first && first.typeArguments.length === 0 && !optedIn) return first.outcome;
    const hidden = hidingReason(property);
    if (hidden) return skip(labelOf(property), hidden);
    const type = checker.getTypeOfSymbol(property);
    return readProperty(
      { subject, scope, instance, property, type, code: `${self}[${keyOf(property)}]`, optedIn },
      inherited,
    );
  };

  const all = upstreamProperties(checker, instance);
  const accessible = all.filter((property) => isAccessible(property));
  const properties = new Map(
    accessible.map((property) => [property.escapedName, { property, outcome: outcomeOf(property) }]),
  );
  const outcomes = Array.from(properties.values(), ({ outcome }) => outcome);
  const model: LibraryType = {
    path: subject.path,
    module: subject.module,
    exported: subject.exported,
    isClass: subject.named && ((subject.symbol?.flags ?? 0) & ts.SymbolFlags.Class) !== 0,
    isAlias: bases.length === 1 && [subject.type, classOf(subject.type)].includes(ancestors[0]?.subject.type),
    code: subject.code,
    typeParameters: typeParametersOf(subject, outer),
    bases: bases.map(({ read, typeArguments }): Base => ({ type: read.model, typeArguments })),
    keys: new Set(accessible.filter((property) => !isSymbolKeyed(property)).map(({ name }) => name)),
    hiddenKeys: new Set(all.filter((property) => !isAccessible(property)).map(({ name }) => name)),
    members: outcomes.flatMap(({ members }) => members.map(({ member }) => member)),
    skipped: [...outcomes.flatMap(({ skipped }) => skipped), ...staticsOf(context, subject)],
  };
  return { model, properties };
}
