// Types that a library does not export, but that its users hold all the same.
import { isIdentifier } from "fluent-extensions/definitions";
import { ts } from "ts-morph";
import { withAny } from "../../model/code.js";
import type { ChainedType } from "../chained-type.js";
import { anyInstance, classOf, hasObjectFlag, publicProperties } from "../compiler/symbols.js";
import type { Context } from "../context.js";
import { exclusionOf, exportedTypeOf, isIncluded } from "./exported.js";
import { instancePaths, propertiesAt, type TypePath, unionPaths } from "./type-paths.js";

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

function chainedTypeAt(context: Context, at: TypePath): ChainedType | undefined {
  const { checker, names, source } = context;
  const { type, code, module } = at;
  // The properties of a type that is mapped from literal keys are declared nowhere.
  const isOwn = ({ declarations }: ts.Symbol): boolean =>
    declarations?.some((node) => source.owns(node.getSourceFile())) ?? true;
  const symbol = classOf(type) ? type.symbol : type.aliasSymbol;
  const name = names.of(symbol);
  // A library that only adds to a type, such as a DOM element, does not make that type its own.
  const isAllOwn = symbol?.declarations?.every((node) => source.owns(node.getSourceFile()));
  const named = name && isAllOwn ? exportedTypeOf(context, name) : undefined;
  if (named) return { ...named, exported: false };
  if (name && classOf(type)) return undefined;
  if (type.getConstructSignatures().length > 0 || !publicProperties(checker, type).some(isOwn)) return undefined;
  const declared =
    symbol && isOwn(symbol) && !name ? ts.getNameOfDeclaration(symbol.declarations?.[0])?.getText() : undefined;
  const path = declared && isIdentifier(declared) ? [declared] : at.path;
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
export function reachedTypes(context: Context, exported: readonly ChainedType[]): ChainedType[] {
  const { checker, paths, names } = context;
  const found: ChainedType[] = [];
  const known = new Set([
    ...names.own.flatMap((name) => exportedTypeOf(context, name)?.symbol ?? []),
    ...exported.map(({ type }) => type),
  ]);
  const seen = new Set<ts.Node>();
  const alike = new Map<string, number>();
  const inside = (chained: ChainedType, depth: number): TypePath[] => {
    const type = anyInstance(checker, chained.type, chained.typeParameters);
    return propertiesAt(checker, { ...chained, type, code: withAny(chained), depth }, seen);
  };

  const roots = [...instancePaths(context), ...unionPaths(context)];
  const isRoot = new Set(roots);
  // A base has fewer properties than its subclasses, so the way to a type leads through the one that declares it.
  const sizeOf = ({ type }: ChainedType): number => checker.getPropertiesOfType(type).length;
  const basesFirst = exported.toSorted((a, b) => sizeOf(a) - sizeOf(b));
  const queue = [...roots, ...basesFirst.flatMap((chained) => inside(chained, 0))];
  for (const at of queue) {
    const { type, depth } = at;
    if (known.has(type) || depth > DEEPEST || isNamespaceObject(type)) continue;
    known.add(type);
    const symbol = classOf(type) ? type.symbol : type.aliasSymbol;
    if (symbol && known.has(symbol)) continue;
    if (!names.of(symbol)) paths.set(type, at.code);
    const chained = chainedTypeAt(context, at);
    if (!chained || exclusionOf(context, chained) || (isRoot.has(at) && !isIncluded(context, chained))) continue;
    const keys = publicProperties(checker, type).map(({ name }) => name);
    const look = [type.symbol?.name, ...keys].join();
    alike.set(look, (alike.get(look) ?? 0) + 1);
    if (chained.named && symbol) known.add(symbol);
    else if (isInstantiated(type) && (alike.get(look) ?? 0) > MOST_ALIKE) continue;
    found.push(chained);
    for (const next of inside(chained, depth + 1)) queue.push(next);
  }
  return found;
}
