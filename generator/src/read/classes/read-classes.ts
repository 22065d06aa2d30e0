import { ts } from "ts-morph";
import { compare, type ExportPath } from "../../model/code.js";
import type { Classes, ClassType, LibraryType } from "../../model/library.js";
import { cause } from "../../model/skips.js";
import type { ChainedType } from "../chained-type.js";
import { classOf, isSymbolKeyed } from "../compiler/symbols.js";
import { upstreamProperties } from "../compiler/upstream-properties.js";
import type { Context } from "../context.js";
import { constructedBy, findConstructors } from "./constructors.js";
import { allExports } from "./exports.js";
import { readHeritage } from "./heritage.js";
import { importRule } from "./imports.js";
import { mergeFinder } from "./merges.js";
import { anyConstraint, isAssignable, skipRule } from "./skips.js";

function indexedPrefixes(checker: ts.TypeChecker, type: ts.Type): string[] {
  return checker.getIndexInfosOfType(type).flatMap(({ keyType, type: value }) => {
    if (value.flags & (ts.TypeFlags.Any | ts.TypeFlags.Unknown)) return [];
    if (keyType.flags & ts.TypeFlags.String) return [""];
    return keyType.flags & ts.TypeFlags.TemplateLiteral ? (keyType as ts.TemplateLiteralType).texts.slice(0, 1) : [];
  });
}

/**
 * Finds a global that declares a module's class a second time, as Node's global `URL` does for the `URL` of `node:url`.
 * The two types stay assignable to each other only if both get the methods.
 */
function globalDuplicateOf({ checker, source }: Context, type: ts.InterfaceType, own: ts.Symbol): ExportPath[] {
  const symbol = checker.resolveName(own.name, undefined, ts.SymbolFlags.Interface, false);
  if (!symbol || symbol === own || constructedBy(checker, symbol) !== symbol) return [];
  const global = classOf(checker.getDeclaredTypeOfSymbol(symbol));
  const isDuplicate =
    global &&
    !global.typeParameters &&
    !type.typeParameters &&
    symbol.declarations?.some((node) => source.owns(node.getSourceFile())) &&
    isAssignable(checker, global, type);
  return isDuplicate ? [{ path: [own.name] }] : [];
}

/**
 * Keeps only the exports of the first module that has a constructor. Two modules with the same types may be two builds
 * of the library, and importing both would load it twice.
 */
function inOneModule(places: readonly ExportPath[]): ExportPath[] {
  const first = places.find(({ module }) => module !== undefined);
  // A global is kept too if it is listed first, since the module then only re-exports it.
  return places.filter(({ module }) => module === first?.module || module === places[0]?.module);
}

/** Finds the classes among the types that have chains, and every type that would inherit their extension methods. */
export function readClasses(context: Context, models: readonly (readonly [ChainedType, LibraryType])[]): Classes {
  const { checker } = context;
  const exports = allExports(context);
  const mayImport = importRule(context.source);
  const constructors = findConstructors(checker, exports, mayImport);
  const findMerge = mergeFinder(context, exports, mayImport);
  const heritage = readHeritage(context);
  const { all, parentsOf, mappedParentsOf, implementedBy } = heritage;
  const skipOf = skipRule(context, heritage, constructors, mayImport);
  const symbolOf = (type: ts.Type): ts.Symbol => checker.getMergedSymbol(type.symbol);
  const isClass = (type: ts.Type): boolean =>
    constructors.has(symbolOf(type)) || (symbolOf(type).flags & ts.SymbolFlags.Class) !== 0;

  // A class that is not exported by name can still have a chain, under a type alias or as the type of a property.
  const unnamed = models.filter(([{ type }]) => classOf(type) === type && constructors.has(symbolOf(type)));
  const types = new Map([
    ...unnamed.map(([{ type }, model]) => [symbolOf(type), model] as const),
    ...models.flatMap(([{ named, symbol }, model]) => (named && symbol ? [[symbol, model] as const] : [])),
  ]);

  const related = new Set(all.filter((type) => types.has(symbolOf(type)) && isClass(type)));
  for (let size = 0; size !== related.size; ) {
    size = related.size;
    for (const type of all)
      if ([...parentsOf(type), ...implementedBy(type)].some((up) => related.has(up))) related.add(type);
  }

  const classes = new Map<ts.InterfaceType, ClassType & { implemented: ClassType[] }>();
  const visited = new Set<ts.InterfaceType>();
  function add(type: ts.InterfaceType): void {
    if (visited.has(type)) return;
    visited.add(type);
    parentsOf(type).forEach(add);
    if (!related.has(type)) return;
    const symbol = symbolOf(type);
    const model = types.get(symbol);
    const asked = (constructors.get(symbol) ?? []).filter(({ module }) => mayImport(module));
    const unfit = model && isClass(type) ? skipOf(type) : cause("not-a-class");
    const obstacle = anyConstraint(context, symbol);
    const merge = model && !obstacle ? findMerge(symbol, !unfit) : undefined;
    const skip = unfit ?? (merge ? undefined : (obstacle ?? cause("cannot-merge")));
    const duplicate = skip ? [] : globalDuplicateOf(context, type, symbol);
    const [declaration] = symbol.declarations ?? [];
    classes.set(type, {
      id: `${declaration?.getSourceFile().fileName}:${declaration?.pos}`,
      name: model?.path.join(".") ?? ts.getNameOfDeclaration(declaration)?.getText() ?? "an unnamed class",
      type: model,
      isClass: isClass(type),
      keys: new Set(upstreamProperties(checker, type).flatMap((key) => (isSymbolKeyed(key) ? [] : key.name))),
      indexedPrefixes: indexedPrefixes(checker, type),
      parents: parentsOf(type).flatMap((parent) => classes.get(parent) ?? []),
      mappedParents: mappedParentsOf(type).flatMap((parent) => classes.get(parent) ?? []),
      implemented: [],
      constructors: [...inOneModule(asked), ...duplicate],
      merges: merge ? [merge, ...duplicate] : [],
      skip,
    });
  }

  // The classes are sorted by name, because the order of the program's files depends on the installation's paths.
  const sortKey = (type: ts.Type): string => `${symbolOf(type).name} ${types.get(symbolOf(type))?.code.id ?? ""}`;
  all.toSorted((a, b) => compare(sortKey(a), sortKey(b))).forEach(add);
  for (const [type, { implemented }] of classes) {
    implemented.push(...implementedBy(type).flatMap((other) => classes.get(other) ?? []));
  }
  const inScopes = exports.filter(({ module, path }) => module !== undefined || path.length > 1);
  return { all: [...classes.values()], exportNames: new Set(inScopes.flatMap(({ path }) => path.at(-1) ?? [])) };
}
