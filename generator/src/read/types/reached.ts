// Types that a library does not export, but that its users hold all the same.
import { ts } from "ts-morph";
import { type Code, global, isIdentifier, quote, withArguments } from "../../model/code.js";
import type { Context } from "../context.js";
import { hidingTag } from "../docs.js";
import { codeOf } from "../public-names.js";
import {
  classOf,
  hasObjectFlag,
  isMethod,
  isNothing,
  isOptional,
  keyOf,
  partsOf,
  typeArgumentsOf,
} from "../symbols.js";
import { displayPath, isIncluded, refusal, subjectOf } from "./exported.js";
import { anyInstance, isObjectLike, publicProperties, type Subject } from "./subject.js";

/** A generic type can hold ever new instances of itself, so the search ends after this many that look alike. */
const MOST_ALIKE = 8;
const DEEPEST = 12;

interface Place {
  readonly type: ts.Type;
  readonly code: Code;
  readonly path: readonly string[];
  readonly module?: string;
  /** How many unexported types lie on the way here. */
  readonly depth: number;
}

/** The object types in a place: its type without `null`, the members of a union, an array's elements. */
function objectsAt(checker: ts.TypeChecker, place: Place, arrays = 0): Place[] {
  const all = partsOf(place.type);
  const present = all.filter((part) => !isNothing(part));
  const objects = present.filter((part) => isObjectLike(checker, part) || checker.isArrayType(part));
  const narrowed = (type: ts.Type): Code | undefined => {
    if (present.length === 1) return all.length === 1 ? place.code : `${global("NonNullable")}<${place.code}>`;
    if (objects.length === 1) return `${global("Extract")}<${place.code}, object>`;
    const others = present.filter((other) => other !== type);
    const own = publicProperties(checker, type).find(
      (key) =>
        !isOptional(key) &&
        others.every((other) => !checker.getPropertyOfType(checker.getApparentType(other), key.name)),
    );
    return own && `${global("Extract")}<${place.code}, { ${quote(own.name)}: unknown }>`;
  };
  return objects.flatMap((type) => {
    const code = narrowed(type);
    if (!code) return [];
    if (!checker.isArrayType(type)) return [{ ...place, type, code }];
    const [element] = typeArgumentsOf(checker, type);
    return element && arrays < 3
      ? objectsAt(checker, { ...place, type: element, code: `${code}[number]` }, arrays + 1)
      : [];
  });
}

const isVisible = (property: ts.Symbol): boolean => !property.name.startsWith("_") && !hidingTag(property);

const isInGenericType = (node: ts.Node): boolean =>
  ts.findAncestor(
    node.parent,
    (parent) => (parent as Partial<ts.InterfaceDeclaration>).typeParameters !== undefined,
  ) !== undefined;

function propertiesAt(checker: ts.TypeChecker, place: Place, seen: Set<ts.Node>): Place[] {
  return publicProperties(checker, place.type).flatMap((property) => {
    const declaration = property.valueDeclaration;
    if (isMethod(property) || (declaration && seen.has(declaration)) || !isVisible(property)) return [];
    const type = checker.getTypeOfSymbol(property);
    // Subclasses repeat what they inherit. Unless it depends on a type argument, once is enough.
    if (declaration && (!isInGenericType(declaration) || type === checker.getTypeAtLocation(declaration)))
      seen.add(declaration);
    return objectsAt(checker, {
      ...place,
      type,
      code: `${place.code}[${keyOf(property)}]`,
      path: [...place.path, property.name],
    });
  });
}

/** The instances of exported constructors, and of those that an exported object holds. */
function instancePlaces({ checker, names }: Context): Place[] {
  const instance = (value: Place): Place[] => {
    const construct = value.type.getConstructSignatures().at(-1);
    if (!construct) return [];
    const type = checker.getReturnTypeOfSignature(construct);
    return isObjectLike(checker, type) ? [{ ...value, type, code: `${global("InstanceType")}<${value.code}>` }] : [];
  };
  return names.own.flatMap((name) => {
    if (!(name.symbol.flags & (ts.SymbolFlags.Variable | ts.SymbolFlags.Property)) || hidingTag(name.symbol)) return [];
    const type = checker.getTypeOfSymbol(name.symbol);
    if (!isObjectLike(checker, type)) return [];
    const value = { type, code: `(typeof ${codeOf(name)})`, path: displayPath(name), module: name.module, depth: 0 };
    return [value, ...propertiesAt(checker, value, new Set())].flatMap(instance);
  });
}

/** `typeof globalThis` and the like hold declarations, and are no objects that one sets up. */
const isNamespaceObject = (type: ts.Type): boolean =>
  type.isIntersection()
    ? type.types.some(isNamespaceObject)
    : !classOf(type) && (type.symbol?.flags & ts.SymbolFlags.ValueModule) !== 0;

const isInstantiated = (type: ts.Type): boolean =>
  type.isIntersection() || hasObjectFlag(type, ts.ObjectFlags.Instantiated | ts.ObjectFlags.Reference);

function subjectAt(context: Context, place: Place): Subject | undefined {
  const { checker, names, source } = context;
  const { type, code, module } = place;
  // The properties of a type that is mapped from literal keys are declared nowhere.
  const isOwn = ({ declarations }: ts.Symbol): boolean =>
    declarations?.some((node) => source.owns(node.getSourceFile())) ?? true;
  const symbol = classOf(type) ? type.symbol : type.aliasSymbol;
  const name = names.of(symbol);
  const named = name && symbol && isOwn(symbol) ? subjectOf(context, name) : undefined;
  if (named) return { ...named, exported: false };
  if (name && classOf(type)) return undefined;
  if (type.getConstructSignatures().length > 0 || !publicProperties(checker, type).some(isOwn)) return undefined;
  const declared =
    symbol && isOwn(symbol) && !name ? ts.getNameOfDeclaration(symbol.declarations?.[0])?.getText() : undefined;
  const path = declared && isIdentifier(declared) ? [declared] : place.path;
  return {
    type,
    symbol: declared ? symbol : undefined,
    typeParameters: [],
    path,
    module,
    exported: false,
    code,
    named: false,
  };
}

/** Finds them breadth first, so that each is named by the shortest way to it, and notes that way in `context.paths`. */
export function reachedTypes(context: Context, exported: readonly Subject[]): Subject[] {
  const { checker, paths, names } = context;
  const found: Subject[] = [];
  const known = new Set([
    ...names.own.flatMap((name) => subjectOf(context, name)?.symbol ?? []),
    ...exported.map(({ type }) => type),
  ]);
  const seen = new Set<ts.Node>();
  const alike = new Map<string, number>();
  const inside = (subject: Subject, depth: number): Place[] => {
    const code = withArguments(
      subject.code,
      subject.typeParameters.map(() => "any"),
    );
    return propertiesAt(checker, { ...subject, type: anyInstance(checker, subject), code, depth }, seen);
  };

  const roots = instancePlaces(context);
  const isRoot = new Set(roots);
  // A base has fewer properties than its subclasses, so the way to a type leads through the one that declares it.
  const sizeOf = ({ type }: Subject): number => checker.getPropertiesOfType(type).length;
  const basesFirst = exported.toSorted((a, b) => sizeOf(a) - sizeOf(b));
  const queue = [...roots, ...basesFirst.flatMap((subject) => inside(subject, 0))];
  for (const place of queue) {
    const { type, depth } = place;
    if (known.has(type) || depth > DEEPEST || isNamespaceObject(type)) continue;
    known.add(type);
    const symbol = classOf(type) ? type.symbol : type.aliasSymbol;
    if (symbol && known.has(symbol)) continue;
    if (!names.of(symbol)) paths.set(type, place.code);
    const subject = subjectAt(context, place);
    if (!subject || refusal(context, subject) || (isRoot.has(place) && !isIncluded(context, subject))) continue;
    const keys = publicProperties(checker, type).map(({ name }) => name);
    const look = [type.symbol?.name, ...keys].join();
    alike.set(look, (alike.get(look) ?? 0) + 1);
    if (subject.named && symbol) known.add(symbol);
    else if (isInstantiated(type) && (alike.get(look) ?? 0) > MOST_ALIKE) continue;
    found.push(subject);
    for (const next of inside(subject, depth + 1)) queue.push(next);
  }
  return found;
}
