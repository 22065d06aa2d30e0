// Finds the names that a class cannot give to an extension method. Every subclass inherits such a method, so its name
// must be free in all of them.
import { ancestryOf, type ClassType } from "../model/library.js";
import { signatureCode } from "../model/signature.js";
import { type Cause, cause } from "../model/skips.js";
import type { NamedType } from "./name-library.js";

/** For each class, the method names that it cannot have, each with the reason. */
export type Clashes = Map<ClassType, Map<string, Cause>>;

/**
 * Records that a class cannot have a method, and that its bases cannot either, since it would inherit theirs. If
 * `Camera` has a `setPosition` of its own, its base `Node` does not get one, but `Mesh`, another subclass, still does.
 */
export function addClash(clashes: Clashes, type: ClassType, name: string, why: Cause): void {
  const causes = clashes.get(type) ?? new Map<string, Cause>();
  if (causes.has(name)) return;
  clashes.set(type, causes.set(name, why));
  for (const base of [...type.parents, ...type.implemented]) addClash(clashes, base, name, why);
}

/** Finds which of the `wanted` method names each class already uses, as a member or through an index signature. */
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

type NamedOf = (type: ClassType) => NamedType | undefined;

/**
 * The methods that a type would inherit from two bases with different signatures. The compiler then demands that the
 * type declare the method itself, which is impossible if the output has no name under which to augment the type.
 */
function conflictsIn(type: ClassType, namedOf: NamedOf): string[] {
  if (type.merges.length > 0 || type.parents.length < 2) return [];
  const forms = new Map<string, Set<string>>();
  for (const parent of type.parents) {
    const nearest = [...ancestryOf(parent)].find(({ merges }) => merges.length > 0);
    for (const [name, { signatures }] of (nearest && namedOf(nearest))?.members ?? []) {
      const form = signatures.map((each) => signatureCode(each).id).join();
      forms.set(name, (forms.get(name) ?? new Set<string>()).add(form));
    }
  }
  return [...forms].flatMap(([name, ids]) => (ids.size > 1 ? [name] : []));
}

/** Records the methods that would reach a type through two of its bases in forms that the compiler cannot reconcile. */
export function addBaseConflicts(
  clashes: Clashes,
  type: ClassType,
  namedOf: NamedOf,
  wantedBy: (type: ClassType) => string[],
): void {
  const conflict = cause("conflicting-bases", type.name);
  for (const name of conflictsIn(type, namedOf)) addClash(clashes, type, name, conflict);
  // In `interface Alarm extends Readonly<Clock>, Timer`, the `$tap` of `Readonly<Clock>` differs from that of `Timer`,
  // because a mapped type turns methods into properties. So `Clock` gives up every name that `Timer` wants.
  for (const mapped of type.mappedParents) {
    const others = type.parents.filter((parent) => parent !== mapped).flatMap((parent) => [...ancestryOf(parent)]);
    const offered = others.filter(({ skip }) => !skip).flatMap(wantedBy);
    for (const name of offered) addClash(clashes, mapped, name, conflict);
  }
}

/**
 * Adds to `skips` each class that a skipped class implements. After `class Lookalike implements Shape`, giving methods
 * to `Shape` but not to `Lookalike` would make that declaration an error.
 */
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
