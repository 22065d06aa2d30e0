// Plans the tables from which the core's `FindChain` finds an object's chain type.
import { compare } from "../model/code.js";
import { Rank } from "../model/rank.js";
import type { NamedType } from "../name/name-library.js";

/** A shape is a group of the library's types that have exactly the same keys. */
export interface Shape {
  /** The shape's most general type, which is the likeliest to exist in other versions of the library too. */
  readonly first: NamedType;
  /** Exported types of the shape that are used in place of `first` if the installed version of the library lacks it. */
  readonly standIns: readonly NamedType[];
  /** All the types of the shape, the most general first. */
  readonly types: readonly NamedType[];
  /**
   * The keys under which the `ByKey` table lists the shape. Rare ones are chosen, so that a lookup finds few
   * candidates.
   */
  readonly rareKeys: readonly string[];
}

/**
 * A shape is listed under several keys, so that it is still found in a version of the library that lacks one of them.
 */
const MOST_KEYS = 6;
const STILL_RARE = 20;
const MOST_STAND_INS = 3;

const isExported = ({ type }: NamedType): boolean => type.rank === Rank.Exported;

export const depthOf = (type: NamedType): number => Math.max(-1, ...type.bases.map((base) => depthOf(base.type))) + 1;

/**
 * Whether a type is only an alias of its base, with no further steps. It is left out of the tables, since it could be
 * chosen for the base's objects, which would then lose their type arguments.
 */
const isRedundant = ({ type, members, bases }: NamedType): boolean =>
  type.isAlias && members.size === bases[0]?.type.members.size;

export function planShapes(types: readonly NamedType[]): Shape[] {
  const depths = new Map(types.map((type) => [type, depthOf(type)]));
  const groups = new Map<string, NamedType[]>();
  const generalFirst = (a: NamedType, b: NamedType): number =>
    Number(isExported(b)) - Number(isExported(a)) ||
    (depths.get(a) ?? 0) - (depths.get(b) ?? 0) ||
    compare(a.chain, b.chain);
  for (const type of types.filter((type) => !isRedundant(type)).sort(generalFirst)) {
    const id = JSON.stringify([...type.type.keys].sort());
    const group = groups.get(id) ?? [];
    groups.set(id, group);
    group.push(type);
  }

  const counts = new Map<string, number>();
  for (const [first] of groups.values())
    for (const key of first?.type.keys ?? []) counts.set(key, (counts.get(key) ?? 0) + 1);
  const countOf = (key: string): number => counts.get(key) ?? 0;

  const shapes = [...groups.values()].flatMap((group): Shape[] => {
    const [first] = group;
    if (!first) return [];
    const standIns = group.slice(1, MOST_STAND_INS + 1).filter(isExported);
    const isOwn = (key: string): boolean => !first.bases.some((base) => base.type.type.keys.has(key));
    // Numeric keys would match every tuple, so they are used only for a type with no others, such as a table of status
    // codes.
    const named = [...first.type.keys].filter((key) => String(Number(key)) !== key);
    const keys = named.length > 0 ? named : [...first.type.keys];
    keys.sort(
      (a, b) => countOf(a) - countOf(b) || Number(a.startsWith("_")) - Number(b.startsWith("_")) || compare(a, b),
    );
    const limit = Math.max(STILL_RARE, 2 * countOf(keys[0] ?? ""));
    const rareKeys = keys
      .filter((key, index) => index === 0 || (countOf(key) <= limit && isOwn(key)))
      .slice(0, MOST_KEYS);
    return rareKeys.length > 0 ? [{ first, standIns, types: group, rareKeys }] : [];
  });
  return shapes.sort((a, b) => compare(a.first.chain, b.first.chain));
}
