// Types that a library does not export, but that its users hold all the same.
import { isIdentifier } from "fluent-extensions/definitions";
import { ts } from "ts-morph";
import { packageFolderOf } from "../../inputs/packages/package-json.js";
import { type Code, withAny } from "../../model/code.js";
import type { ChainedType } from "../chained-type.js";
import { isReadonly } from "../compiler/internals.js";
import { anyInstance, classOf, hasObjectFlag, publicProperties } from "../compiler/symbols.js";
import type { Context } from "../context.js";
import { exclusionOf, exportedTypeOf, isIncluded } from "./exported.js";
import { exportedValuePaths, resultsAt } from "./held-paths.js";
import { mappedInstancePaths } from "./mapped-instances.js";
import { parameterPaths } from "./parameter-paths.js";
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

const symbolAt = ({ type, isInstance }: TypePath): ts.Symbol | undefined =>
  classOf(type) ? type.symbol : isInstance && type.aliasTypeArguments ? undefined : type.aliasSymbol;

const packageOf = (node: ts.Node): string => packageFolderOf(node.getSourceFile().fileName);

/** The other packages whose classes the library exports as its own, as `tweakpane` does with `@tweakpane/core`. */
function reexportedPackages({ source }: Context, exported: readonly ChainedType[]): Set<string> {
  const classes = exported.flatMap(({ symbol }) => symbol?.declarations?.filter(ts.isClassDeclaration) ?? []);
  const foreign = classes.filter((node) => ts.isSourceFile(node.parent) && !source.owns(node.parent));
  return new Set(foreign.map(packageOf));
}

/** A class of one of `packages` counts as the library's own. */
function chainedTypeAt(context: Context, at: TypePath, packages?: ReadonlySet<string>): ChainedType | undefined {
  const { checker, names, source } = context;
  const { type, code, module } = at;
  const declaration = classOf(type)?.symbol.declarations?.find(ts.isClassDeclaration);
  const isReexported = declaration && packages?.size && packages.has(packageOf(declaration));
  // The properties of a type that is mapped from literal keys are declared nowhere.
  const isOwn = ({ declarations }: ts.Symbol): boolean =>
    Boolean(isReexported) || (declarations?.some((node) => source.owns(node.getSourceFile())) ?? true);
  const symbol = symbolAt(at);
  const name = names.of(symbol);
  // A library that only adds to a type, such as a DOM element, does not make that type its own.
  const isAllOwn = symbol?.declarations?.every((node) => source.owns(node.getSourceFile()));
  const named = name && isAllOwn ? exportedTypeOf(context, name) : undefined;
  if (named) return { ...named, exported: false };
  if (name && classOf(type)) return undefined;
  // A class is the library's own even if all its members come from another package's.
  const isOwnClass = declaration !== undefined && source.owns(declaration.getSourceFile());
  const hasMember = publicProperties(checker, type).some((property) => isOwnClass || isOwn(property));
  if (type.getConstructSignatures().length > 0 || !hasMember) return undefined;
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

/** Tells a constant that is only a table of fixed values from an object that can be set up. */
const mayHaveSteps = (checker: ts.TypeChecker, type: ts.Type): boolean =>
  publicProperties(checker, type).some(
    (property) => !isReadonly(property) || checker.getTypeOfSymbol(property).flags & ts.TypeFlags.StructuredType,
  );

/** The classes of public constants that are tagged `@internal` themselves, since only their constructors are. */
function hiddenClassesOf(context: Context, constants: readonly TypePath[]): ChainedType[] {
  const classes = constants.flatMap((at) => {
    const chained = classOf(at.type) && chainedTypeAt(context, at);
    const isHidden = chained && exclusionOf(context, chained)?.code === "tagged" && isIncluded(context, chained);
    return isHidden ? [[chained.type, { ...chained, lowPriority: true }] as const] : [];
  });
  return [...new Map(classes).values()];
}

export interface Reached {
  readonly types: readonly ChainedType[];
  /** How to write the types of low priority. They are kept apart so that they change no other type's signatures. */
  readonly heldPaths: Map<ts.Type, Code>;
}

/**
 * Finds them breadth first, so that each is named by the shortest way to it, and notes that way in `context.paths`.
 * What properties lead to comes first, and then what only constants and the results of calls lead to. `taken` has the
 * types and symbols that belong to other inputs.
 */
export function reachedTypes(
  context: Context,
  exported: readonly ChainedType[],
  taken: Iterable<ts.Symbol | ts.Type>,
): Reached {
  const { checker, names } = context;
  const found: ChainedType[] = [];
  const known = new Set([
    ...taken,
    ...names.own.flatMap((name) => exportedTypeOf(context, name)?.symbol ?? []),
    ...exported.map(({ type }) => type),
  ]);
  const [seen, called] = [new Set<ts.Node>(), new Set<ts.Node>()];
  const reexported = reexportedPackages(context, exported);
  const alike = new Map<string, number>();
  const pathTo = (chained: ChainedType, depth: number): TypePath => {
    const type = anyInstance(checker, chained.type, chained.typeParameters);
    return { ...chained, type, code: withAny(chained), depth };
  };

  /** An instance of a generic alias that adds to a class, as in `type Value<T> = Base & Operators<T>`, has that class's chain. */
  const isVariantOfKnown = (type: ts.Type): boolean =>
    type.isIntersection() &&
    type.aliasTypeArguments !== undefined &&
    type.types.some((part) => known.has(part) || known.has(part.symbol));

  function search(roots: readonly TypePath[], others: readonly TypePath[], paths: Map<ts.Type, Code>): void {
    const lowPriority = paths !== context.paths;
    const isRoot = new Set(roots);
    const queue = [...roots, ...others];
    for (const at of queue) {
      const { type, depth } = at;
      if (known.has(type) || depth > DEEPEST || isNamespaceObject(type)) continue;
      known.add(type);
      const symbol = symbolAt(at);
      if (symbol && known.has(symbol)) continue;
      if (!names.of(symbol)) paths.set(type, at.code);
      if (lowPriority && isVariantOfKnown(type)) continue;
      const chained = chainedTypeAt(context, at, lowPriority ? reexported : undefined);
      if (!chained || exclusionOf(context, chained) || (isRoot.has(at) && !isIncluded(context, chained))) continue;
      const look = [
        at.isInstance,
        type.symbol?.name,
        ...publicProperties(checker, type).map(({ name }) => name),
      ].join();
      alike.set(look, (alike.get(look) ?? 0) + 1);
      if (chained.named && symbol) known.add(symbol);
      else if (isInstantiated(type) && (alike.get(look) ?? 0) > (at.isInstance ? 1 : MOST_ALIKE)) continue;
      if (!lowPriority || mayHaveSteps(checker, type)) found.push({ ...chained, lowPriority });
      const next = { ...pathTo(chained, depth + 1), isInstance: at.isInstance };
      queue.push(...propertiesAt(checker, next, seen), ...(lowPriority ? resultsAt(checker, next, called) : []));
    }
  }

  // A base has fewer properties than its subclasses, so the way to a type leads through the one that declares it.
  const sizeOf = ({ type }: ChainedType): number => checker.getPropertiesOfType(type).length;
  const basesFirst = (types: readonly ChainedType[]): TypePath[] =>
    types.toSorted((a, b) => sizeOf(a) - sizeOf(b)).map((chained) => pathTo(chained, 0));
  const properties = basesFirst(exported).flatMap((at) => propertiesAt(checker, at, seen));
  search([...instancePaths(context), ...unionPaths(context)], properties, context.paths);

  const { constants, results } = exportedValuePaths(context, called);
  const owners = basesFirst([...exported, ...found]);
  const hidden = hiddenClassesOf(context, constants).filter(({ type }) => !found.some((each) => each.type === type));
  found.push(...hidden);
  const inHidden = hidden.map((chained) => pathTo(chained, 0));
  const others = [
    ...inHidden.flatMap((at) => propertiesAt(checker, at, seen)),
    ...[...owners, ...inHidden].flatMap((at) => resultsAt(checker, at, called)),
  ];
  const heldPaths = new Map(context.paths);
  // Bundled declarations export a namespace's types as `type Name = Hidden`, which is then the way to write `Hidden`.
  for (const { type, typeParameters, code } of exported) {
    if (classOf(type) && typeParameters.length === 0 && !names.of(type.symbol)) heldPaths.set(type, code);
  }
  search(mappedInstancePaths(context, exported), [], heldPaths);
  search([...constants, ...results], others, heldPaths);
  search(
    [],
    exported.flatMap((owner) => parameterPaths(context, owner)),
    heldPaths,
  );
  return { types: found, heldPaths };
}
