// A member that is merged into a class shows in all that derives from it. So a name must be free in each of those.
import { ancestryOf, type Relative } from "../../model/extend/family.js";

/** The names that each relative cannot have, with the reason. */
export class Clashes {
  readonly #reasons = new Map<Relative, Map<string, string>>();

  reasonFor(relative: Relative, name: string): string | undefined {
    return this.#reasons.get(relative)?.get(name);
  }

  /** Keeps a name from a relative, and so from all that would hand it down. Their other heirs can still have it. */
  add(relative: Relative, name: string, reason: string): void {
    const reasons = this.#reasons.get(relative) ?? new Map<string, string>();
    if (reasons.has(name)) return;
    this.#reasons.set(relative, reasons.set(name, reason));
    for (const above of [...relative.parents, ...relative.implemented]) this.add(above, name, reason);
  }
}

/** The clashes between the names that are wanted and the members that upstream declares. */
export function findClashes(relatives: readonly Relative[], wanted: ReadonlySet<string>): Clashes {
  const clashes = new Clashes();
  for (const relative of relatives) {
    for (const name of relative.keys) {
      if (!wanted.has(name)) continue;
      const owner = [...ancestryOf(relative)].findLast(({ keys }) => keys.has(name)) ?? relative;
      clashes.add(relative, name, `${owner.name} has a member of this name`);
    }
    for (const prefix of relative.indexedPrefixes) {
      const reason = `does not fit the index signature of ${relative.name}`;
      for (const name of wanted) if (name.startsWith(prefix)) clashes.add(relative, name, reason);
    }
  }
  return clashes;
}

/** Whatever implements a class needs its methods too. Where that cannot have them, the class cannot either. */
export function blockImplemented(relatives: readonly Relative[], obstacles: Map<Relative, string>): void {
  const blocked = relatives.filter((relative) => obstacles.has(relative));
  for (const relative of blocked) {
    const inherited = ancestryOf(relative);
    for (const other of relative.implemented.flatMap((each) => [...ancestryOf(each)])) {
      if (inherited.has(other) || obstacles.has(other)) continue;
      obstacles.set(other, `${relative.name} implements it, and cannot be extended`);
      blocked.push(other);
    }
  }
}
