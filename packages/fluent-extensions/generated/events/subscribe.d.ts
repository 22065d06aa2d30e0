import type { Untyped } from "../dialect.js";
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
export type Handler = (...args: Untyped[]) => unknown;
/** Subscribes a handler, and returns the function that unsubscribes it. */
export type Listen = (handler: Handler) => () => void;
/**
 * Gives `once` and `signal` their meaning on top of a library's own calls. The library always gets the very
 * handler, never a wrapper, so that its own removal keeps working; the bookkeeping is done by listeners beside it.
 */
export declare function subscribe(handler: Handler, options: EventOptions, listen: Listen, listenOnce?: Listen): void;
