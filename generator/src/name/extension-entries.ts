// Makes the extension methods of a target's entries agree with each other, so that a program can import them all.
//
// `three.autofluent/addons` covers three.js's own classes too. Its `extend.js` therefore imports the main one, and
// declares only what that lacks. A name that the main output has given to a statement keeps that meaning in the entry.
import path from "node:path";
import type { Step } from "fluent-extensions/definitions";
import type { ClassType, Merge } from "../model/library.js";
import { cause } from "../model/skips.js";

/** The extension methods of an output that the target generated earlier: its main output, or an earlier entry. */
export interface EarlierOutput {
  /** The path from the present output's folder to the earlier one's, such as `..` or `../addons`. */
  readonly folder: string;
  readonly steps: ReadonlyMap<string, Step>;
  readonly classes: readonly (ClassType & {
    readonly methods: ReadonlySet<string>;
    readonly imported: ReadonlySet<string>;
  })[];
}

/** What an entry takes over from the earlier outputs. */
export interface Foundation {
  /** The specifiers of the `extend.js` files that the entry imports. */
  readonly imports: readonly string[];
  /** The names that any earlier output has taken, imported or not, with what each does. */
  readonly takenNames: ReadonlyMap<string, Step>;
  /** The names of the steps that the imported outputs have. */
  readonly importedSteps: ReadonlySet<string>;
  /** The methods that the imported outputs give to a class. */
  methodsOf(type: ClassType): ReadonlySet<string>;
  /** Returns the exports through which the entry augments a class, or in `skip` the reason why it cannot. */
  mergingOf(type: ClassType): Pick<ClassType, "merges" | "skip">;
}

/** Adjusts the relative specifier of a merge, so that it leads to the same module from the present output's folder. */
const seenFromEntry = (merge: Merge, folder: string): Merge =>
  merge.module?.startsWith(".") ? { ...merge, module: path.posix.join(folder, merge.module) } : merge;

/**
 * Works out what an entry takes over. The entry imports an earlier output if that output was the first to extend one of
 * its `classes`.
 */
export function foundationOf(classes: readonly ClassType[], earlier: readonly EarlierOutput[]): Foundation {
  const ids = new Set(classes.map(({ id }) => id));
  const outputs = earlier.filter((output) =>
    output.classes.some(
      ({ id, skip, methods, imported }) => ids.has(id) && !skip && methods.size > 0 && imported.size === 0,
    ),
  );
  const known = new Map<string, { methods: ReadonlySet<string>; merges: readonly Merge[] }>();
  for (const { folder, classes: theirs } of outputs) {
    for (const { id, methods, merges } of theirs) {
      const before = known.get(id);
      known.set(id, {
        methods: new Set([...(before?.methods ?? []), ...methods]),
        merges: before?.merges.length ? before.merges : merges.map((merge) => seenFromEntry(merge, folder)),
      });
    }
  }
  return {
    imports: outputs.map(({ folder }) => `${folder}/extend.js`),
    takenNames: new Map(earlier.flatMap(({ steps }) => [...steps])),
    importedSteps: new Set(outputs.flatMap(({ steps }) => [...steps.keys()])),
    methodsOf: ({ id }) => known.get(id)?.methods ?? new Set(),
    // The compiler splits a class into two types if it is augmented through two modules. So the entry augments it
    // through the same module as the earlier output does.
    mergingOf({ id, merges, skip }) {
      const earlierMerges = known.get(id)?.merges ?? [];
      if (merges.length === 0 || earlierMerges.length === 0) return { merges, skip };
      if (earlierMerges.some(({ isReexported }) => isReexported))
        return { merges: [], skip: skip ?? cause("cannot-merge") };
      return { merges: earlierMerges, skip };
    },
  };
}
