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
export declare const INITIAL: unique symbol;
export declare function entryOf(key: string | symbol, value: unknown): Entry;
/** Applies an edit at once if the value is known, so that a fault is thrown by the call that made it. */
export declare function edited({ key, value, edits }: Entry, edit: Edit): Entry;
/** A builder's entries, the last one first. Builders share their tails, so setting a new key copies nothing. */
export type Entries = {
    readonly entry: Entry;
    readonly earlier: Entries;
    readonly length: number;
} | undefined;
export declare function findEntry(entries: Entries, key: string | symbol): Entry | undefined;
/** The entries, the first one first. */
export declare function inOrder(entries: Entries): Entry[];
/** Adds `entry`, and drops any for the same key. With `keepsPosition` it takes that one's position. */
export declare function withEntry(entries: Entries, entry: Entry, keepsPosition: boolean): Entries;
