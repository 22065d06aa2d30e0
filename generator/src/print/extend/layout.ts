// Decides which members each merged interface declares, so that a type stays assignable to all that it derives from.
//
// Upstream is free to retype a member in a subclass, or to change it so that it has no step. An interface can do
// neither to what it inherits. So such a step gets a last overload that fits any other and that no call can use.
import { type Extended, VERBS } from "../../name/extend/name-extensions.js";
import type { NamedType } from "../../name/name-library.js";
import { isInherited } from "../hierarchy.js";

export interface Merged {
  readonly extended: Extended;
  readonly type: NamedType;
  /** The verbs that it does not inherit. */
  readonly verbs: readonly string[];
  readonly steps: readonly string[];
  /** The steps that need the last overload. */
  readonly overriding: ReadonlySet<string>;
}

/** Whether `type` has a step just as its ancestor `declarer` has it. */
function hasAsIn(declarer: NamedType, type: NamedType, name: string): boolean {
  if (type === declarer || !(type.members.has(name) || declarer.members.has(name))) return true;
  return type.bases.some(({ type: base, typeArguments }) => {
    const member = base.members.get(name);
    const isSame = member && isInherited(type.members.get(name), member, typeArguments, ({ code }) => code);
    return isSame && hasAsIn(declarer, base, name);
  });
}

/**
 * Globals come with the user's compiler. Of a global class and a root that it adds nothing to, an older one may have
 * only the first, which therefore says everything again.
 */
function repeatsRoot({ relative, parents: [root, ...others], obstacle }: Extended): boolean {
  const isGlobal = relative.merges.every(({ module }) => module === undefined);
  const isOnRoot = others.length === 0 && root?.parents.length === 0;
  return !obstacle && isGlobal && isOnRoot && root.relative.keys.size === relative.keys.size;
}

export function layOutMerges(types: readonly Extended[]): Merged[] {
  /** For each type, the types whose declarations of a name it sees. */
  const sources = new Map<Extended, Map<string, NamedType[]>>();
  const sourcesIn = (all: readonly Extended[], name: string): NamedType[] => [
    ...new Set(all.flatMap((each) => sources.get(each)?.get(name) ?? [])),
  ];

  return types.flatMap((extended): Merged[] => {
    const { type, parents, implemented, names, relative } = extended;
    const seen = new Map(Array.from(names, (name) => [name, sourcesIn(parents, name)]));
    sources.set(extended, seen);
    if (!type || relative.merges.length === 0) return [];

    const declared: string[] = [];
    const overriding = new Set<string>();
    for (const [name, [first, ...others]] of seen) {
      const isRequired = implemented.some(
        (other) => other.names.has(name) && !(first && sourcesIn([other], name).includes(first)),
      );
      const isKept =
        first && (VERBS.includes(name) || (others.length === 0 && !isRequired && hasAsIn(first, type, name)));
      if (isKept && !repeatsRoot(extended)) continue;
      declared.push(name);
      if (!isKept && (first || isRequired)) overriding.add(name);
      seen.set(name, [type]);
    }
    const verbs = declared.filter((name) => VERBS.includes(name));
    const steps = declared.filter((name) => !VERBS.includes(name));
    return declared.length > 0 ? [{ extended, type, verbs, steps, overriding }] : [];
  });
}
