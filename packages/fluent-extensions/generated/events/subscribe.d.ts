import type { EventOptions } from "./options.js";
import { type Channel, type Handler, type Listen } from "./removal.js";
/** A library's own method for `once`. */
export interface OwnOnce {
    readonly method: string;
    /** Whether the library is known to remove one listener during an event without skipping the next. */
    readonly neverSkips: boolean;
}
/** Subscribes the very handler through `listen`, which has to give a way to unsubscribe. */
export declare function subscribeThrough(listen: Listen, handler: Handler, { once, signal }: EventOptions): void;
/** A library with a method like `off(handler)` gets the very handler, so that this method keeps working. */
export declare function subscribe(channel: Channel, handler: Handler, options: EventOptions, ownOnce?: OwnOnce): void;
