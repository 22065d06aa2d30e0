import { holdsLazy, isLazy, snapshot } from "./values.js";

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
  // Most values are primitives, and the engine does not inline the two recursive functions.
  if (typeof value !== "object") return { key, value, edits: undefined, isLate: false };
  return { key, value: snapshot(value), edits: undefined, isLate: holdsLazy(value) };
}

/** Applies an edit at once if the value is known, so that a fault is thrown by the call that made it. */
export function edited({ key, value, edits }: Entry, edit: Edit): Entry {
  if (value !== INITIAL && !isLazy(value)) return entryOf(key, edit(value));
  return { key, value, edits: [...(edits ?? []), edit], isLate: true };
}

/** A builder's entries, the last one first. Builders share their tails, so setting a new key copies nothing. */
export type Entries = { readonly entry: Entry; readonly earlier: Entries; readonly length: number } | undefined;

const link = (earlier: Entries, entry: Entry): Entries => ({ entry, earlier, length: (earlier?.length ?? 0) + 1 });

export function findEntry(entries: Entries, key: string | symbol): Entry | undefined {
  let rest = entries;
  while (rest && rest.entry.key !== key) rest = rest.earlier;
  return rest?.entry;
}

/** The entries, the first one first. */
export function inOrder(entries: Entries): Entry[] {
  // oxlint-disable-next-line unicorn/no-new-array -- Each build runs this, and growing an array takes longer.
  const list = new Array<Entry>(entries?.length ?? 0);
  for (let rest = entries; rest; rest = rest.earlier) list[rest.length - 1] = rest.entry;
  return list;
}

/** Adds `entry`, and drops any for the same key. With `keepsPosition` it takes that one's position. */
export function withEntry(entries: Entries, entry: Entry, keepsPosition: boolean): Entries {
  const old = findEntry(entries, entry.key);
  if (!old) return link(entries, entry);
  let result: Entries;
  for (const other of inOrder(entries)) {
    if (other !== old) result = link(result, other);
    else if (keepsPosition) result = link(result, entry);
  }
  return keepsPosition ? result : link(result, entry);
}
