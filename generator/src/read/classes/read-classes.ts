import { ts } from "ts-morph";
import type { Target } from "../../config/target.js";
import { compare, type ExportPath } from "../../model/code.js";
import type { Classes, ClassType, LibraryType } from "../../model/library.js";
import { type Cause, cause } from "../../model/skips.js";
import { classOf, isSymbolKeyed } from "../compiler/symbols.js";
import { upstreamProperties } from "../compiler/upstream-properties.js";
import type { Context } from "../context.js";
import { constructedBy, findExports } from "./export-paths.js";
import { readHeritage } from "./heritage.js";
import { foreignCause, isAskedFor, isAssignable, sameAsInterface } from "./skips.js";

function indexedPrefixes(checker: ts.TypeChecker, type: ts.Type): string[] {
  return checker.getIndexInfosOfType(type).flatMap(({ keyType, type: value }) => {
    if (value.flags & (ts.TypeFlags.Any | ts.TypeFlags.Unknown)) return [];
    if (keyType.flags & ts.TypeFlags.String) return [""];
    return keyType.flags & ts.TypeFlags.TemplateLiteral ? (keyType as ts.TemplateLiteralType).texts.slice(0, 1) : [];
  });
}

/**
 * A library can declare one class twice, in a module and as a global. Each passes for the other, and goes on doing
 * so only if both get the methods.
 */
function globalTwinOf({ checker, source }: Context, type: ts.InterfaceType, own: ts.Symbol): ExportPath[] {
  const symbol = checker.resolveName(own.name, undefined, ts.SymbolFlags.Interface, false);
  if (!symbol || symbol === own || constructedBy(checker, symbol) !== symbol) return [];
  const twin = classOf(checker.getDeclaredTypeOfSymbol(symbol));
  const isTwin =
    twin &&
    !twin.typeParameters &&
    !type.typeParameters &&
    symbol.declarations?.some((node) => source.owns(node.getSourceFile())) &&
    isAssignable(checker, twin, type);
  return isTwin ? [{ path: [own.name] }] : [];
}

/** Finds the classes among the types that were read, which `types` has by symbol, and all that extending them touches. */
export function readClasses(context: Context, target: Target, types: ReadonlyMap<unknown, LibraryType>): Classes {
  const { checker } = context;
  const { constructors, merges, exportNames } = findExports(context);
  const heritage = readHeritage(context);
  const { all, parentsOf, implementedBy } = heritage;
  const symbolOf = (type: ts.Type): ts.Symbol => checker.getMergedSymbol(type.symbol);
  const hasConstructor = (type: ts.Type): boolean => constructors.has(symbolOf(type));
  const isClass = (type: ts.Type): boolean =>
    hasConstructor(type) || (symbolOf(type).flags & ts.SymbolFlags.Class) !== 0;

  function skipOf(type: ts.InterfaceType, asked: readonly ExportPath[]): Cause | undefined {
    const [first] = constructors.get(symbolOf(type)) ?? [];
    const foreign = foreignCause(context, symbolOf(type));
    if (foreign) return foreign;
    if (!first) return cause("no-constructor");
    if (asked.length === 0) return cause("other-module", first.module ?? "");
    if (!merges.has(symbolOf(type))) return cause("cannot-merge");
    if (upstreamProperties(checker, type).length === 0) return cause("no-members");
    return sameAsInterface(checker, type, heritage, hasConstructor);
  }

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
    const asked = (constructors.get(symbol) ?? []).filter(({ module }) => isAskedFor(target, module));
    const skip = model && isClass(type) ? skipOf(type, asked) : cause("not-a-class");
    const twin = skip ? [] : globalTwinOf(context, type, symbol);
    const merge = merges.get(symbol)?.find(({ module }) => isAskedFor(target, module)) ?? merges.get(symbol)?.[0];
    classes.set(type, {
      name: model?.path.join(".") ?? ts.getNameOfDeclaration(symbol.declarations?.[0])?.getText() ?? "an unnamed class",
      type: model,
      isClass: isClass(type),
      keys: new Set(upstreamProperties(checker, type).flatMap((key) => (isSymbolKeyed(key) ? [] : key.name))),
      indexedPrefixes: indexedPrefixes(checker, type),
      parents: parentsOf(type).flatMap((parent) => classes.get(parent) ?? []),
      implemented: [],
      // Two modules with the same types can be two builds, and an application uses one of them.
      constructors: [...asked.filter(({ module }) => module === asked[0]?.module), ...twin],
      merges: model && merge ? [merge, ...twin] : [],
      skip,
    });
  }

  // The program's own order of files depends on where it is installed.
  const sortKey = (type: ts.Type): string => `${symbolOf(type).name} ${types.get(symbolOf(type))?.code.id ?? ""}`;
  all.toSorted((a, b) => compare(sortKey(a), sortKey(b))).forEach(add);
  for (const [type, { implemented }] of classes) {
    implemented.push(...implementedBy(type).flatMap((other) => classes.get(other) ?? []));
  }
  return { all: [...classes.values()], exportNames };
}
