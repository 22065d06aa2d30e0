import type { Edit } from "./entries.js";
/** The edit of `$append`. */
export declare function appending(key: string | symbol, items: readonly unknown[]): Edit;
/**
 * The edit of `$in`. An object that is no builder may be shared, so `piece` gets a builder of copies of it, from
 * `start`. Only a property that was never set starts from nothing: after any other, the types ask for no more.
 */
export declare function descending(key: string | symbol, piece: (nested: unknown) => unknown, wasSet: boolean, start: (create?: () => object) => unknown): Edit;
