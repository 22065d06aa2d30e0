import { ts } from "ts-morph";
import type { Target } from "../../config/target.js";
import { compare } from "../../model/code.js";
import type { Family, Place, Relative } from "../../model/extend/family.js";
import type { Context } from "../context.js";
import { isSymbolKeyed } from "../symbols.js";
import type { ReadType } from "../types/read-type.js";
import type { Subject } from "../types/subject.js";
import { type Heir, readHeritage } from "./heritage.js";
import { foreignness, isAskedFor, isAssignable, standInFor } from "./obstacles.js";
import { constructedBy, findPlaces } from "./places.js";
import { upstreamProperties } from "./upstream-properties.js";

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
function globalTwinOf({ checker, source }: Context, heir: Heir, heirs: ReadonlyMap<ts.Symbol, Heir>): Place[] {
  const { name } = heir.symbol;
  const symbol = checker.resolveName(name, undefined, ts.SymbolFlags.Interface, false);
  const twin = symbol && symbol !== heir.symbol && constructedBy(checker, symbol) === symbol && heirs.get(symbol);
  const isTwin =
    twin &&
    !twin.type.typeParameters &&
    !heir.type.typeParameters &&
    symbol.declarations?.some((node) => source.owns(node.getSourceFile())) &&
    isAssignable(checker, twin, heir);
  return isTwin ? [{ path: [name] }] : [];
}

/** Finds the classes among the types that were read, and all that extending them touches. */
export function readFamily(context: Context, target: Target, read: ReadonlyMap<Subject, ReadType | undefined>): Family {
  const { checker } = context;
  const types = new Map([...read].map(([{ named, symbol }, type]) => [named ? symbol : undefined, type?.model]));
  const places = findPlaces(context);
  const heirs = readHeritage(context);
  const bySymbol = new Map(heirs.map((heir) => [heir.symbol, heir]));
  const hasConstructor = ({ symbol }: Heir): boolean => places.constructors.has(symbol);
  const isClass = (heir: Heir): boolean => hasConstructor(heir) || (heir.symbol.flags & ts.SymbolFlags.Class) !== 0;

  function obstacleOf(heir: Heir, asked: readonly Place[]): string | undefined {
    const [first] = places.constructors.get(heir.symbol) ?? [];
    const foreign = foreignness(context, heir);
    if (foreign) return foreign;
    if (!first) return "its constructor is not exported";
    if (asked.length === 0) return `exported only by ${first.module}, which is not among the inputs`;
    if (!places.merges.has(heir.symbol)) return "has no exported name that an interface can merge with";
    if (upstreamProperties(checker, heir.type).length === 0) return "has no members, so that any value passes for it";
    return standInFor(checker, heir, heirs, hasConstructor);
  }

  const relatives = new Map<Heir, Relative & { implemented: Relative[] }>();
  function add(heir: Heir): void {
    const { symbol } = heir;
    const type = types.get(symbol);
    const asked = (places.constructors.get(symbol) ?? []).filter(({ module }) => isAskedFor(target, module));
    const obstacle = type && isClass(heir) ? obstacleOf(heir, asked) : "is no class with a chain";
    const twin = obstacle ? [] : globalTwinOf(context, heir, bySymbol);
    const merges = places.merges.get(symbol) ?? [];
    const merge = merges.find(({ module }) => isAskedFor(target, module)) ?? merges[0];
    relatives.set(heir, {
      name: type?.path.join(".") ?? ts.getNameOfDeclaration(symbol.declarations?.[0])?.getText() ?? "an unnamed class",
      type,
      isClass: isClass(heir),
      keys: new Set(upstreamProperties(checker, heir.type).flatMap((key) => (isSymbolKeyed(key) ? [] : key.name))),
      indexedPrefixes: indexedPrefixes(checker, heir.type),
      parents: heir.parents.flatMap((parent) => relatives.get(parent) ?? []),
      implemented: [],
      // Two modules with the same types can be two builds, and an application uses one of them.
      constructors: [...asked.filter(({ module }) => module === asked[0]?.module), ...twin],
      merges: type && merge ? [merge, ...twin] : [],
      obstacle,
    });
  }

  // The program's own order of files depends on where it is installed.
  const ordered = new Set<Heir>();
  const place = (heir: Heir): void => {
    if (ordered.has(heir)) return;
    heir.parents.forEach(place);
    ordered.add(heir);
  };
  const nameOf = ({ symbol }: Heir): string => `${symbol.name} ${types.get(symbol)?.code ?? ""}`;
  heirs.toSorted((a, b) => compare(nameOf(a), nameOf(b))).forEach(place);

  const related = new Set(heirs.filter((heir) => types.has(heir.symbol) && isClass(heir)));
  for (let size = 0; size !== related.size; ) {
    size = related.size;
    for (const heir of heirs)
      if ([...heir.parents, ...heir.implemented].some((up) => related.has(up))) related.add(heir);
  }
  for (const heir of ordered) if (related.has(heir)) add(heir);
  for (const [heir, { implemented }] of relatives) {
    implemented.push(...heir.implemented.flatMap((other) => relatives.get(other) ?? []));
  }
  return { relatives: [...relatives.values()], exportNames: places.exportNames };
}
