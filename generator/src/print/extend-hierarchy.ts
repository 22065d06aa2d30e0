// Decides which methods `extend.d.ts` declares on each class, so that every class stays assignable to its bases.
//
// A subclass may narrow a property's type or make it readonly, but TypeScript does not let it narrow or remove the
// setter that it inherits. Such a method is declared again with one more overload, `(this: never, ...args: never[])`.
// That overload is assignable to the base's method, and no call can use it.
import { isVerb } from "fluent-extensions/definitions";
import { isInherited } from "../model/library.js";
import type { NamedClass } from "../name/extensions.js";
import type { NamedType } from "../name/name-library.js";

/** The steps and verbs to declare on a class. The value says whether the method needs the `this: never` overload. */
export type Declared = ReadonlyMap<string, boolean>;

/** Whether `type` inherits the step `name` from its ancestor `declarer` with the signatures unchanged. */
function hasAsIn(declarer: NamedType, type: NamedType, name: string): boolean {
  if (type === declarer || !(type.members.has(name) || declarer.members.has(name))) return true;
  return type.bases.some(({ type: base, typeArguments }) => {
    const member = base.members.get(name);
    return member && isInherited(type.members.get(name), member, typeArguments) && hasAsIn(declarer, base, name);
  });
}

/**
 * Whether a global class adds nothing to its only base, and so must declare the base's methods again. The user's
 * TypeScript may be older than that base: its `lib.dom.d.ts` then has the class with the same members, but no base.
 */
function repeatsBase({ merges, keys, parents: [base, ...others], skip }: NamedClass): boolean {
  const isGlobal = merges.every(({ module }) => module === undefined);
  return !skip && isGlobal && others.length === 0 && base?.parents.length === 0 && base.keys.size === keys.size;
}

/**
 * Whether a class inherits a method through a mapped type, as in `extends Omit<Player, "volume">`. The method has
 * become a property there, so declaring it again as a method would not compile.
 */
const isMapped = ({ parents, mappedParents }: NamedClass, name: string): boolean =>
  parents.some((parent) => parent.methods.has(name) && (mappedParents.includes(parent) || isMapped(parent, name)));

export function declaredMethods(classes: readonly NamedClass[]): Map<NamedClass, Declared> {
  /** For each class and method name, the types whose declarations of that method the class has or inherits. */
  const sources = new Map<NamedClass, Map<string, NamedType[]>>();
  const sourcesIn = (all: readonly NamedClass[], name: string): NamedType[] => [
    ...new Set(all.flatMap((each) => sources.get(each)?.get(name) ?? [])),
  ];

  const result = new Map<NamedClass, Declared>();
  for (const type of classes) {
    const { named, parents, implemented, methods, imported, merges } = type;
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
      if (!imported.has(name)) declared.set(name, !isKept && (first !== undefined || isRequired));
      seen.set(name, [named]);
    }
    if (declared.size > 0) result.set(type, declared);
  }
  return result;
}
