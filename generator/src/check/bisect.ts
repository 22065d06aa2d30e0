// Finds the extension method that causes a compiler error. The error can be far from the method: in a subclass, or
// wherever the class is assigned. So the program is compiled repeatedly, with parts of `extend.d.ts` blanked out.
import type { LibraryType } from "../model/library.js";
import type { Origin, Printed } from "../print/origins.js";

/** A part of `extend.d.ts` that can be blanked out: one extension method if `step` is set, or else all of a class's. */
export interface Part {
  readonly type: LibraryType;
  readonly step?: string;
}

/** The text of `extend.d.ts` with some parts replaced by spaces, so that errors elsewhere keep their positions. */
export function blanked({ text, ranges }: Printed, parts: readonly Part[]): string {
  const byType = new Map<LibraryType | undefined, Set<string | undefined>>();
  for (const { type, step } of parts) byType.set(type, (byType.get(type) ?? new Set()).add(step));
  const isBlank = ({ type, step }: Origin): boolean => [undefined, step].some((each) => byType.get(type)?.has(each));
  let result = "";
  for (const { start, end, origin } of ranges)
    if (isBlank(origin)) result += text.slice(result.length, start) + " ".repeat(end - start);
  return result + text.slice(result.length);
}

/**
 * A binary search for the first of `parts` whose presence brings the error. The error must occur when all are present.
 */
function firstToFail(parts: readonly Part[], failsWithout: (parts: readonly Part[]) => boolean): Part | undefined {
  let [low, high] = [0, parts.length - 1];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (failsWithout(parts.slice(middle + 1))) high = middle;
    else low = middle + 1;
  }
  return parts[low];
}

/**
 * Each faulty method costs a search of its own, so after this many in one class, all its extension methods are left
 * out.
 */
const MOST_METHODS = 4;

/**
 * Finds the class or the single method that causes an error. `classes` lists bases first. `gone` has the parts already
 * left out.
 */
export function findCulprit(
  printed: Printed,
  classes: readonly Part[],
  gone: readonly Part[],
  failsWithout: (parts: readonly Part[]) => boolean,
): Part | undefined {
  const culprit = firstToFail(classes, failsWithout);
  if (!culprit) return undefined;
  const { type } = culprit;
  if (gone.filter((part) => part.type === type).length >= MOST_METHODS) return culprit;
  const later = classes.slice(classes.indexOf(culprit) + 1);
  const steps = new Set(printed.ranges.flatMap(({ origin }) => (origin.type === type && origin.step) || []));
  const methods = Array.from(steps, (step) => ({ type, step }));
  if (failsWithout([...later, ...methods])) return culprit;
  return firstToFail(methods, (parts) => failsWithout([...later, ...parts]));
}
