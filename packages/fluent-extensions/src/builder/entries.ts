import { holdsLazy, isLazy } from "./values.js";

/** What `$in` or `$append` does to a property. It takes and gives a value that is not built yet. */
export type Edit = (current: unknown) => unknown;

/** What a builder knows about one property. */
export interface Entry {
  readonly key: string | symbol;
  readonly value: unknown;
  /** The edits that have to wait for a lazy value, or for the object. */
  readonly edits: readonly Edit[] | undefined;
  /** Whether the property is computed after the others, because it may read them. */
  readonly isLate: boolean;
}

/** As an entry's value: whatever the property holds when the object has just been created. */
export const INITIAL = Symbol("initial value");

export function entryOf(key: string | symbol, value: unknown): Entry {
  return { key, value, edits: undefined, isLate: holdsLazy(value) };
}

/** Applies an edit at once if the value is known, so that a fault is thrown by the call that made it. */
export function edited({ key, value, edits }: Entry, edit: Edit): Entry {
  if (value !== INITIAL && !isLazy(value)) return entryOf(key, edit(value));
  return { key, value, edits: [...(edits ?? []), edit], isLate: true };
}

/**
 * A copy of `entries` with `entry` in place of any for the same key. With `keepsPlace` it takes the old one's
 * position, and otherwise the last.
 */
export function withEntry(entries: readonly Entry[], entry: Entry, keepsPlace: boolean): Entry[] {
  const found = entries.findIndex(({ key }) => key === entry.key);
  // Every step runs this. An array of the final size takes half the time of one that is copied and then grown.
  // oxlint-disable-next-line unicorn/no-new-array
  const copy = new Array<Entry>(entries.length + (found < 0 ? 1 : 0));
  let next = 0;
  for (let index = 0; index < entries.length; index++) {
    if (index !== found) copy[next++] = entries[index] as Entry;
    else if (keepsPlace) copy[next++] = entry;
  }
  if (next < copy.length) copy[next] = entry;
  return copy;
}
