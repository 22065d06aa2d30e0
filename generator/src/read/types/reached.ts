// The searches for types that a library does not export, but that its users get objects of all the same.
import type { ts } from "ts-morph";
import type { Code } from "../../model/code.js";
import { Rank } from "../../model/rank.js";
import type { ChainedType } from "../chained-type.js";
import { classOf } from "../compiler/symbols.js";
import type { Context } from "../context.js";
import { exclusionOf, isIncluded } from "./exported.js";
import { exportedValuePaths, resultsAt } from "./held-paths.js";
import { mappedInstancePaths } from "./mapped-instances.js";
import { parameterPaths } from "./parameter-paths.js";
import type { Missed } from "./search-limits.js";
import { chainedTypeAt } from "./type-at-path.js";
import { instancePaths, propertiesAt, type TypePath, unionPaths } from "./type-paths.js";
import { type Search, TypeWalk } from "./type-walk.js";

/**
 * The paths to `types`, sorted by their number of properties. Bases thus come before their subclasses, and an inherited
 * member is reached through the base that declares it.
 */
function basesFirst(walk: TypeWalk, types: readonly ChainedType[]): TypePath[] {
  const sizeOf = ({ type }: ChainedType): number => walk.context.checker.getPropertiesOfType(type).length;
  return types.toSorted((a, b) => sizeOf(a) - sizeOf(b)).map((chained) => walk.pathTo(chained));
}

/**
 * The search through properties (`Widget["options"]`), constructors (`InstanceType<typeof Widget>`) and exported
 * unions.
 */
function throughProperties(walk: TypeWalk): Search {
  const { context, exported, followed } = walk;
  const members = basesFirst(walk, exported).flatMap((at) => propertiesAt(context.checker, at, followed.properties));
  return { rank: Rank.Property, exports: [...instancePaths(context), ...unionPaths(context)], members };
}

/**
 * The classes that are tagged `@internal` although a public constant holds an instance. Such a class still gets a
 * chain, since its tag only means that users cannot construct it.
 */
function internalClassesOf({ context, found }: TypeWalk, constants: readonly TypePath[]): ChainedType[] {
  const classes = constants.flatMap((at) => {
    const chained = classOf(at.type) && !at.beyond && chainedTypeAt(context, at, Rank.Held);
    const isTagged = chained && exclusionOf(context, chained)?.code === "tagged" && isIncluded(context, chained);
    return isTagged ? [[chained.type, chained] as const] : [];
  });
  return [...new Map(classes).values()].filter(({ type }) => !found.some((each) => each.type === type));
}

/**
 * The search through constants (`typeof defaults`) and the results of calls (`ReturnType<typeof create>`,
 * `ReturnType<Widget["open"]>`).
 */
function throughValues(walk: TypeWalk): Search {
  const { context, exported, found, followed } = walk;
  const { checker } = context;
  const { constants, results } = exportedValuePaths(context, followed.methods);
  const owners = basesFirst(walk, [...exported, ...found]);
  const internal = internalClassesOf(walk, constants);
  // The walk refuses tagged types, so these are added here, and the search goes on from their members.
  found.push(...internal);
  const inInternal = internal.map((chained) => walk.pathTo(chained));
  const members = [
    ...inInternal.flatMap((at) => propertiesAt(checker, at, followed.properties)),
    ...[...owners, ...inInternal].flatMap((at) => resultsAt(checker, at, followed.methods)),
  ];
  return { rank: Rank.Held, exports: [...constants, ...results], members };
}

/** The search through instances of generic mapped types, such as `Options<"bar">`. */
const throughMappedTypes = ({ context, exported }: TypeWalk): Search => ({
  rank: Rank.Held,
  exports: mappedInstancePaths(context, exported),
});

/** The search through properties whose type is a type parameter, such as `Wrapper<Layer>["layer"]`. */
const throughTypeParameters = ({ context, exported }: TypeWalk): Search => ({
  rank: Rank.Held,
  members: exported.flatMap((owner) => parameterPaths(context, owner)),
});

/** Bundled declarations export a namespace's classes as `type Name = Hidden`. `Name` is then how to write `Hidden`. */
const aliasPaths = ({ names }: Context, exported: readonly ChainedType[]): [ts.Type, Code][] =>
  exported.flatMap(({ type, typeParameters, code }) =>
    classOf(type) && typeParameters.length === 0 && !names.of(type.symbol) ? [[type, code]] : [],
  );

export interface Reached {
  readonly types: readonly ChainedType[];
  /** How to write the types of rank `Held`. These paths are kept apart so that they change no other type's signatures. */
  readonly heldPaths: Map<ts.Type, Code>;
  readonly missed: readonly Missed[];
  /** The paths to the properties whose types get no chain. */
  readonly refused: readonly TypePath[];
}

/**
 * Runs the searches for one input, in order of rank. The paths of rank `Property` are added to `context.paths`. `taken`
 * has the types and symbols that belong to other inputs.
 */
export function reachedTypes(
  context: Context,
  exported: readonly ChainedType[],
  taken: Iterable<ts.Symbol | ts.Type>,
): Reached {
  const walk = new TypeWalk(context, exported, taken);
  walk.run(throughProperties(walk), context.paths);

  const heldPaths = new Map([...context.paths, ...aliasPaths(context, exported)]);
  // Each method is followed only once, by the first search that meets it. `throughValues` is prepared before the other
  // searches run, so that a method is followed from the type that declares it.
  const values = throughValues(walk);
  for (const search of [throughMappedTypes(walk), values, throughTypeParameters(walk)]) walk.run(search, heldPaths);
  return { types: walk.found, heldPaths, missed: walk.missed(), refused: walk.refused };
}
