// Decides which methods each merged interface declares, so that a type stays assignable to all that it derives from.
//
// Upstream is free to retype a member in a subclass, or to change it so that it has no step. An interface can do
// neither to what it inherits. So such a step gets a last overload that fits any other and that no call can use.
import { isVerb } from "fluent-extensions/definitions";
import { isInherited } from "../model/library.js";
import type { NamedClass } from "../name/extensions.js";
import type { NamedType } from "../name/name-library.js";

/** The steps and verbs that a class declares, each with whether it needs that last overload. */
export type Declared = ReadonlyMap<string, boolean>;

/** Whether `type` has a step just as its ancestor `declarer` has it. */
function hasAsIn(declarer: NamedType, type: NamedType, name: string): boolean {
  if (type === declarer || !(type.members.has(name) || declarer.members.has(name))) return true;
  return type.bases.some(({ type: base, typeArguments }) => {
    const member = base.members.get(name);
    return member && isInherited(type.members.get(name), member, typeArguments) && hasAsIn(declarer, base, name);
  });
}

/**
 * Globals come with the user's compiler, and an older one may have a class but not the base that the class adds
 * nothing to. Such a class therefore declares its base's methods again.
 */
function repeatsBase({ merges, keys, parents: [base, ...others], skip }: NamedClass): boolean {
  const isGlobal = merges.every(({ module }) => module === undefined);
  return !skip && isGlobal && others.length === 0 && base?.parents.length === 0 && base.keys.size === keys.size;
}

/** Whether a method comes through a mapped type. It is a property there, of a type that no new declaration fits. */
const isMapped = ({ parents, mappedParents }: NamedClass, name: string): boolean =>
  parents.some((parent) => parent.methods.has(name) && (mappedParents.includes(parent) || isMapped(parent, name)));

export function declaredMethods(classes: readonly NamedClass[]): Map<NamedClass, Declared> {
  /** For each class, the types whose declarations of a name it sees. */
  const sources = new Map<NamedClass, Map<string, NamedType[]>>();
  const sourcesIn = (all: readonly NamedClass[], name: string): NamedType[] => [
    ...new Set(all.flatMap((each) => sources.get(each)?.get(name) ?? [])),
  ];

  const result = new Map<NamedClass, Declared>();
  for (const type of classes) {
    const { named, parents, implemented, methods, merges } = type;
    const seen = new Map(Array.from(methods, (name) => [name, sourcesIn(parents, name)]));
    sources.set(type, seen);
    if (!named || merges.length === 0) continue;

    const declared = new Map<string, boolean>();
    for (const [name, [first, ...others]] of seen) {
      if (isMapped(type, name)) continue;
      const isRequired = implemented.some(
        (other) => other.methods.has(name) && !(first && sourcesIn([other], name).includes(first)),
      );
      const isKept = first && (isVerb(name) || (others.length === 0 && !isRequired && hasAsIn(first, named, name)));
      if (isKept && !repeatsBase(type)) continue;
      declared.set(name, !isKept && (first !== undefined || isRequired));
      seen.set(name, [named]);
    }
    if (declared.size > 0) result.set(type, declared);
  }
  return result;
}
