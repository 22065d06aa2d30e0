// Types that a library does not export, but that its users hold all the same.
import { ts } from "ts-morph";
import { isIdentifier, withArguments } from "../../model/code.js";
import type { Context } from "../context.js";
import { classOf, hasObjectFlag } from "../symbols.js";
import { isIncluded, refusal, subjectOf } from "./exported.js";
import { instancePlaces, type Place, propertiesAt, unionPlaces } from "./places.js";
import { anyInstance, publicProperties, type Subject } from "./subject.js";

/** A generic type can hold ever new instances of itself, so the search ends after this many that look alike. */
const MOST_ALIKE = 8;
const DEEPEST = 12;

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
  // A library that only adds to a type, such as a DOM element, does not make that type its own.
  const isAllOwn = symbol?.declarations?.every((node) => source.owns(node.getSourceFile()));
  const named = name && isAllOwn ? subjectOf(context, name) : undefined;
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

  const roots = [...instancePlaces(context), ...unionPlaces(context)];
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
