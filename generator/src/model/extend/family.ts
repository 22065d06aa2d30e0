// What extension methods need to know beyond a library's types: which have a constructor, and what else they affect.
import type { LibraryType } from "../library.js";

/** A way to reach something: through a module's exports, or from the global scope where there is no module. */
export interface Place {
  readonly module?: string;
  readonly path: readonly string[];
}

/**
 * A class of the library, or any class or interface that derives from one. Members merged into a class show in all
 * of these, exported or not.
 */
export interface Relative {
  readonly name: string;
  /** Missing for one that gets no chain. */
  readonly type?: LibraryType;
  readonly isClass: boolean;
  /** Inherited, protected and private ones included. */
  readonly keys: ReadonlySet<string>;
  /** Every member whose name starts with one of these must fit an index signature. */
  readonly indexedPrefixes: readonly string[];
  /** The relatives whose members it inherits. */
  readonly parents: readonly Relative[];
  /** The relatives whose members it must have, but does not inherit. */
  readonly implemented: readonly Relative[];
  /** Where the declarations say that its constructor is. */
  readonly constructors: readonly Place[];
  /** Where an interface merges with it. */
  readonly merges: readonly Place[];
  /** Why its prototype cannot be extended. */
  readonly obstacle?: string;
}

export interface Family {
  /** A relative comes after its parents. */
  readonly relatives: readonly Relative[];
  /** The names that hide globals inside the modules and namespaces that are merged into. */
  readonly exportNames: ReadonlySet<string>;
}

/** A relative and all that it inherits from. */
export function ancestryOf<T extends { readonly parents: readonly T[] }>(relative: T): Set<T> {
  const all = new Set([relative]);
  for (const { parents } of all) for (const parent of parents) all.add(parent);
  return all;
}
