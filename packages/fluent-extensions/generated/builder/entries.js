import { holdsLazy, isLazy, snapshot } from "./values.js";
/** As an entry's value: whatever the property holds when the object has just been created. */
export const INITIAL = Symbol("initial value");
export function entryOf(key, value) {
    // Most values are primitives, and the engine does not inline the two recursive functions.
    if (typeof value !== "object")
        return { key, value, edits: undefined, isLate: false };
    return { key, value: snapshot(value), edits: undefined, isLate: holdsLazy(value) };
}
/** Applies an edit at once if the value is known, so that a fault is thrown by the call that made it. */
export function edited({ key, value, edits }, edit) {
    if (value !== INITIAL && !isLazy(value))
        return entryOf(key, edit(value));
    return { key, value, edits: [...(edits ?? []), edit], isLate: true };
}
const link = (earlier, entry) => ({ entry, earlier, length: (earlier?.length ?? 0) + 1 });
export function findEntry(entries, key) {
    let rest = entries;
    while (rest && rest.entry.key !== key)
        rest = rest.earlier;
    return rest?.entry;
}
/** The entries, the first one first. */
export function inOrder(entries) {
    // oxlint-disable-next-line unicorn/no-new-array -- Each build runs this, and growing an array takes longer.
    const list = new Array(entries?.length ?? 0);
    for (let rest = entries; rest; rest = rest.earlier)
        list[rest.length - 1] = rest.entry;
    return list;
}
/** Adds `entry`, and drops any for the same key. With `keepsPosition` it takes that one's position. */
export function withEntry(entries, entry, keepsPosition) {
    const old = findEntry(entries, entry.key);
    if (!old)
        return link(entries, entry);
    let result;
    for (const other of inOrder(entries)) {
        if (other !== old)
            result = link(result, other);
        else if (keepsPosition)
            result = link(result, entry);
    }
    return keepsPosition ? result : link(result, entry);
}
