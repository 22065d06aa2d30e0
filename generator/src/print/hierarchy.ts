// Plans how chain interfaces extend each other. They follow the library's classes, so an inherited step is printed
// once.
//
// An interface cannot drop or freely retype what it inherits, and `Omit` would break every step's `this` result. So if
// a subclass changes some steps, the base's chain is printed in two parts: `ShapeChainBase` has the steps that all
// subclasses keep, and `ShapeChain` extends it with the rest.
import type { Code } from "../model/code.js";
import { isInherited, type Member } from "../model/library.js";
import type { NamedLibrary, NamedType } from "../name/name-library.js";

export interface Layout {
  readonly type: NamedType;
  readonly extends: readonly {
    readonly type: NamedType;
    readonly part: "chain" | "shared";
    readonly typeArguments: readonly Code[];
  }[];
  /** The members that the type declares and every descendant keeps. */
  readonly shared: readonly string[];
  /** The members that some descendant changes. If there are none, the type is printed in one part. */
  readonly changing: readonly string[];
}

/**
 * Whether a member has the same docs and deprecation as its base's. If not, it is declared again so that editors show
 * its own.
 */
const isDescribedAs = ({ signatures }: Member, base: Member, withDocs: boolean): boolean =>
  signatures.every(({ deprecated, docs }, index) => {
    const inherited = base.signatures[index];
    return deprecated === inherited?.deprecated && (!withDocs || docs === undefined || docs === inherited?.docs);
  });

export function layOut({ types, docs }: NamedLibrary): Layout[] {
  const changing = new Map(types.map((type) => [type, new Set<string>()]));
  const needsShared = new Set<NamedType["bases"][number]>();
  for (const type of types.toReversed()) {
    const own = changing.get(type);
    for (const base of type.bases) {
      for (const [name, member] of base.type.members) {
        if (!own?.has(name) && isInherited(type.members.get(name), member, base.typeArguments)) continue;
        changing.get(base.type)?.add(name);
        needsShared.add(base);
      }
    }
  }

  return types.map((type) => {
    const own = changing.get(type) ?? new Set();
    const provided = (name: string): Member[] =>
      type.bases
        .filter((base) => !(needsShared.has(base) && changing.get(base.type)?.has(name)))
        .flatMap((base) => base.type.members.get(name) ?? []);
    const shared = [...type.members].filter(([name, member]) => {
      const [inherited, ...others] = own.has(name) ? [member] : provided(name);
      // A step that is inherited from two bases must be identical in both. The compiler cannot prove that for
      // signatures that look their types up on the object, so such a step is declared again.
      const isDisputed = member.override && others.some((other) => other !== inherited);
      return !inherited || isDisputed || (inherited !== member && !isDescribedAs(member, inherited, docs));
    });
    return {
      type,
      extends: type.bases.map((base) => ({ ...base, part: needsShared.has(base) ? "shared" : "chain" })),
      shared: shared.map(([name]) => name),
      changing: [...own],
    };
  });
}
