// A method that is merged into a class shows in all that derives from it. So its name must be free in each of those.
import { ancestryOf, type ClassType } from "../model/library.js";
import { type Cause, cause } from "../model/skips.js";

/** The names that each class cannot have, with the cause. */
export type Clashes = Map<ClassType, Map<string, Cause>>;

/** Keeps a name from a class, and so from the bases that would hand it down. Their other subclasses can still have it. */
export function addClash(clashes: Clashes, type: ClassType, name: string, why: Cause): void {
  const causes = clashes.get(type) ?? new Map<string, Cause>();
  if (causes.has(name)) return;
  clashes.set(type, causes.set(name, why));
  for (const base of [...type.parents, ...type.implemented]) addClash(clashes, base, name, why);
}

/** The clashes between the names that are wanted and the members that upstream declares. */
export function findClashes(classes: readonly ClassType[], wanted: ReadonlySet<string>): Clashes {
  const clashes: Clashes = new Map();
  for (const type of classes) {
    for (const name of type.keys) {
      if (!wanted.has(name)) continue;
      const owner = [...ancestryOf(type)].findLast(({ keys }) => keys.has(name)) ?? type;
      addClash(clashes, type, name, cause("member-clash", owner.name));
    }
    for (const prefix of type.indexedPrefixes) {
      const why = cause("index-signature", type.name);
      for (const name of wanted) if (name.startsWith(prefix)) addClash(clashes, type, name, why);
    }
  }
  return clashes;
}

/** Whatever implements a class needs its methods too. Where that cannot have them, the class cannot either. */
export function skipImplemented(classes: readonly ClassType[], skips: Map<ClassType, Cause>): void {
  const skipped = classes.filter((type) => skips.has(type));
  for (const type of skipped) {
    const inherited = ancestryOf(type);
    for (const other of type.implemented.flatMap((each) => [...ancestryOf(each)])) {
      if (inherited.has(other) || skips.has(other)) continue;
      skips.set(other, cause("implemented", type.name));
      skipped.push(other);
    }
  }
}
