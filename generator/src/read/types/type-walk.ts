// Walks from some starting paths to the unexported types that they lead to. The walk is breadth first, so that each
// type is named by the shortest path to it.
import { ts } from "ts-morph";
import { type Code, withAny } from "../../model/code.js";
import { Rank } from "../../model/rank.js";
import type { ChainedType } from "../chained-type.js";
import { isReadonly } from "../compiler/internals.js";
import { anyInstance, classOf, hasObjectFlag, publicProperties } from "../compiler/symbols.js";
import type { Context } from "../context.js";
import { exclusionOf, exportedTypeOf, isIncluded } from "./exported.js";
import { resultsAt } from "./held-paths.js";
import { LIMITS, type Missed } from "./search-limits.js";
import { chainedTypeAt, reexportedPackages, symbolAt } from "./type-at-path.js";
import { propertiesAt, type TypePath } from "./type-paths.js";

/** Where a search starts, and the rank of the types that it finds. */
export interface Search {
  readonly rank: Rank;
  /** Paths that start at an export. Their types must pass the `include` patterns, as exported types do. */
  readonly exports?: readonly TypePath[];
  /** Paths that start at a member of a type which already has a chain. */
  readonly members?: readonly TypePath[];
}

/** Whether a type is that of a namespace or a module, such as `typeof globalThis`. */
const isNamespaceObject = (type: ts.Type): boolean =>
  type.isIntersection()
    ? type.types.some(isNamespaceObject)
    : !classOf(type) && (type.symbol?.flags & ts.SymbolFlags.ValueModule) !== 0;

const isInstantiated = (type: ts.Type): boolean =>
  type.isIntersection() || hasObjectFlag(type, ts.ObjectFlags.Instantiated | ts.ObjectFlags.Reference);

/** Whether a type has more than readonly primitives. A table of constants would have no steps, and needs no chain. */
const mayHaveSteps = (checker: ts.TypeChecker, type: ts.Type): boolean =>
  publicProperties(checker, type).some(
    (property) => !isReadonly(property) || checker.getTypeOfSymbol(property).flags & ts.TypeFlags.StructuredType,
  );

/** The state that the searches of one input share, so that a type belongs to the first search that finds it. */
export class TypeWalk {
  readonly found: ChainedType[] = [];
  /** The paths to the properties whose types get no chain. */
  readonly refused: TypePath[] = [];
  /** The declarations of the properties, and of the methods, that have been followed. */
  readonly followed = { properties: new Set<ts.Node>(), methods: new Set<ts.Node>() };
  /** The types and symbols that have been visited, or that are exported and so need no search. */
  readonly #known: Set<ts.Symbol | ts.Type>;
  readonly #reexported: ReadonlySet<string>;
  /** How many types have been met with each name and list of keys. */
  readonly #alike = new Map<string, number>();
  readonly #beyondLimits: { at: TypePath; search: Search; isRoot: boolean }[] = [];
  readonly #tooManyAlike: Missed[] = [];

  /** `taken` has the types and symbols that belong to other inputs. */
  constructor(
    readonly context: Context,
    readonly exported: readonly ChainedType[],
    taken: Iterable<ts.Symbol | ts.Type>,
  ) {
    this.#known = new Set([
      ...taken,
      ...context.names.own.flatMap((name) => exportedTypeOf(context, name)?.symbol ?? []),
      ...exported.map(({ type }) => type),
    ]);
    this.#reexported = reexportedPackages(context, exported);
  }

  /** The path to a type that has a chain, from which the paths to its members start. */
  pathTo(chained: ChainedType, depth = 0): TypePath {
    const type = anyInstance(this.context.checker, chained.type, chained.typeParameters);
    return { ...chained, type, code: withAny(chained), depth };
  }

  /** Adds the types that a search leads to to `found`, and records in `paths` how to write those that have no name. */
  run(search: Search, paths: Map<ts.Type, Code>): void {
    const { checker, names } = this.context;
    const { rank, exports = [], members = [] } = search;
    const isHeld = rank >= Rank.Held;
    const roots = new Set(exports);
    const queue = [...exports, ...members];
    for (const at of queue) {
      const beyond = at.beyond ?? (at.depth > LIMITS.depth.most ? "depth" : undefined);
      if (beyond) {
        this.#beyondLimits.push({ at: { ...at, beyond }, search, isRoot: roots.has(at) });
        continue;
      }
      const isNew = this.#isNew(at);
      this.#known.add(at.type);
      if (!isNew) continue;
      if (!names.of(symbolAt(at))) paths.set(at.type, at.code);
      const chained = this.#accept(at, search, roots.has(at));
      if (!chained && !isHeld && !roots.has(at)) this.refused.push(at);
      if (!chained || this.#isOneTooMany(at, chained)) continue;
      if (chained.named && chained.symbol) this.#known.add(chained.symbol);
      if (!isHeld || mayHaveSteps(checker, at.type)) this.found.push(chained);
      const next = { ...this.pathTo(chained, at.depth + 1), isInstance: at.isInstance };
      queue.push(...propertiesAt(checker, next, this.followed.properties));
      if (isHeld) queue.push(...resultsAt(checker, next, this.followed.methods));
    }
  }

  /** The types that a limit kept from getting a chain, and that no other path led to. */
  missed(): Missed[] {
    const unreached = this.#beyondLimits.flatMap(({ at, search, isRoot }) => {
      const chained = this.#isNew(at) && this.#accept(at, search, isRoot);
      return chained && at.beyond && mayHaveSteps(this.context.checker, at.type)
        ? { limit: at.beyond, path: at.path }
        : [];
    });
    return [...unreached, ...this.#tooManyAlike];
  }

  #isNew(at: TypePath): boolean {
    const symbol = symbolAt(at);
    return !this.#known.has(at.type) && !(symbol && this.#known.has(symbol)) && !isNamespaceObject(at.type);
  }

  /** The type at a path, unless it is another library's, or the configuration leaves it out. */
  #accept(at: TypePath, { rank }: Search, isRoot: boolean): ChainedType | undefined {
    const { context } = this;
    const isHeld = rank >= Rank.Held;
    if (isHeld && this.#isVariantOfKnown(at.type)) return undefined;
    const chained = chainedTypeAt(context, at, rank, isHeld ? this.#reexported : undefined);
    return chained && !exclusionOf(context, chained) && (!isRoot || isIncluded(context, chained)) ? chained : undefined;
  }

  /** With `type Value<T> = Base & Operators<T>`, a `Value<number>` needs no chain of its own, since it gets `Base`'s. */
  #isVariantOfKnown(type: ts.Type): boolean {
    return (
      type.isIntersection() &&
      type.aliasTypeArguments !== undefined &&
      type.types.some((part) => this.#known.has(part) || this.#known.has(part.symbol))
    );
  }

  /**
   * Counts the instances of an unexported generic type, and tells whether this one is over the limit. Without it,
   * `Tree<T> { next: Tree<T[]> }` would give chains without end.
   */
  #isOneTooMany({ type, path, isInstance }: TypePath, chained: ChainedType): boolean {
    const keys = publicProperties(this.context.checker, type).map(({ name }) => name);
    const look = [isInstance, type.symbol?.name, ...keys].join();
    const count = (this.#alike.get(look) ?? 0) + 1;
    this.#alike.set(look, count);
    if (chained.named || !isInstantiated(type)) return false;
    // The parts of a mapped type's instances have only setters, so one chain serves all that have the same keys.
    if (isInstance) return count > 1;
    if (count > LIMITS.alike.most) this.#tooManyAlike.push({ limit: "alike", path });
    return count > LIMITS.alike.most;
  }
}
