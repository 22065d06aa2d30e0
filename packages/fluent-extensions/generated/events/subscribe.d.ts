import { type Channel, type Handler, type Listen } from "./removal.js";
/** The part of an `AbortSignal` that is used, so that the types need neither the DOM's nor Node's. */
export interface Signal {
    readonly aborted: boolean;
    addEventListener(type: "abort", listener: () => void): void;
    removeEventListener(type: "abort", listener: () => void): void;
}
/** Options that every `whenX` step takes, whatever the library's own way to subscribe. */
export interface EventOptions {
    /** Unsubscribe after the first event. */
    readonly once?: boolean | undefined;
    /** Unsubscribe when this signal aborts. Nothing is subscribed if it already has. */
    readonly signal?: Signal | undefined;
}
/** A library's own method for `once`. */
export interface OwnOnce {
    readonly method: string;
    /** Whether the library is known to remove one listener during an event without skipping the next. */
    readonly neverSkips: boolean;
}
/** Subscribes through `add`, for a library that cannot unsubscribe. */
export declare function subscribeGated(add: (listener: Handler) => unknown, handler: Handler, options: EventOptions): void;
/** Subscribes through `listen`, which has to give a way to unsubscribe. */
export declare function subscribeThrough(listen: Listen, handler: Handler, { once, signal }: EventOptions): void;
/**
 * Gives `once` and `signal` their meaning on top of a library's own calls. A library that can unsubscribe gets the very
 * handler, never a wrapper, so that its own removal keeps working.
 */
export declare function subscribe(channel: Channel, handler: Handler, options: EventOptions, ownOnce?: OwnOnce): void;
