import type { Handler, Remove } from "./removal.js";
/** The listeners of one subscription. */
export interface Listeners {
    readonly add: (listener: Handler) => void;
    readonly remove: (listener: Handler) => void;
    /** Removes all of them. */
    readonly end: Remove;
    /** Stops listening to the signal. */
    readonly release: () => void;
}
export declare function surround(handler: Handler, { add, remove, end, release }: Listeners): void;
