import type { Signal } from "./options.js";
import type { Handler, Listen, Remove } from "./removal.js";
export interface Listeners {
    readonly add: (listener: Handler) => void;
    readonly remove: (listener: Handler) => void;
    /** Removes all of the listeners. */
    readonly end: Remove;
    /** Stops listening to the signal, and leaves the listeners as they are. */
    readonly release: () => void;
}
export declare function listenersOf(listen: Listen, signal?: Signal): Listeners;
/** Runs `action` in a microtask, when the event that is being delivered is over. */
export declare const afterDelivery: (action: () => void) => void;
