// A merged method can cause an error far from its own line: in a subclass, or wherever the class is assigned to. The
// compiler does not say which method it was, so it is found by compiling again with parts of `extend.d.ts` blanked out.
import type { LibraryType } from "../model/library.js";
import type { Origin, Printed } from "../print/origins.js";

/** A class's merged interface, or with `step` one method in it. */
export interface Part {
  readonly type: LibraryType;
  readonly step?: string;
}

/** The text with spaces in the place of some parts, so that all else keeps its position. */
export function blanked({ text, ranges }: Printed, parts: readonly Part[]): string {
  const byType = new Map<LibraryType | undefined, Set<string | undefined>>();
  for (const { type, step } of parts) byType.set(type, (byType.get(type) ?? new Set()).add(step));
  const isBlank = ({ type, step }: Origin): boolean => [undefined, step].some((each) => byType.get(type)?.has(each));
  let result = "";
  for (const { start, end, origin } of ranges)
    if (isBlank(origin)) result += text.slice(result.length, start) + " ".repeat(end - start);
  return result + text.slice(result.length);
}

/** The first of `parts` with which an error appears, as they are put back one by one. It has to appear with all. */
function firstToFail(parts: readonly Part[], failsWithout: (parts: readonly Part[]) => boolean): Part | undefined {
  let [low, high] = [0, parts.length - 1];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (failsWithout(parts.slice(middle + 1))) high = middle;
    else low = middle + 1;
  }
  return parts[low];
}

/** Each method takes its own search, so past this many the class is given up as a whole. */
const MOST_METHODS = 4;

/** The part that causes an error. `classes` has bases first, and `gone` the parts that are known to fail. */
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
