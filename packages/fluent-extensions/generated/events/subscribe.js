import { surround } from "./once.js";
import { hasRemover, listenTo } from "./removal.js";
/** A listener that passes events on to `handler` for as long as the options say. */
function gated(handler, { once, signal }) {
    let spent = false;
    return function (...args) {
        if (spent || signal?.aborted)
            return undefined;
        spent = Boolean(once);
        return handler.apply(this, args);
    };
}
/** Subscribes through `add`, for a library that cannot unsubscribe. */
export function subscribeGated(add, handler, options) {
    if (!options.signal?.aborted)
        add(options.once || options.signal ? gated(handler, options) : handler);
}
function listenersOf(listen, signal) {
    const removals = new Map();
    let hasEnded = false;
    const release = () => signal?.removeEventListener("abort", end);
    function remove(listener) {
        const removal = removals.get(listener);
        removals.delete(listener);
        removal?.();
    }
    function end() {
        hasEnded = true;
        release();
        for (const listener of removals.keys())
            remove(listener);
    }
    function add(listener) {
        removals.set(listener, listen(listener));
        // A library that replays its last event does so within the subscribe call, which can end the subscription.
        if (hasEnded)
            remove(listener);
    }
    signal?.addEventListener("abort", end);
    return { add, remove, end, release };
}
/** Subscribes through `listen`, which has to give a way to unsubscribe. */
export function subscribeThrough(listen, handler, { once, signal }) {
    if (signal?.aborted)
        return;
    const listeners = listenersOf(listen, signal);
    if (once)
        surround(handler, listeners);
    else
        listeners.add(handler);
}
/**
 * Without a method that removes listeners, only what the subscribe call returns can tell whether there is a way. This
 * subscribes a gate to see. The gate stays if it cannot be removed, or if the library has replayed an event to it.
 */
function staysGated(listen, handler, options) {
    let wasCalled = false;
    const gate = gated(handler, options);
    const remove = listen(function (...args) {
        wasCalled = true;
        return gate.apply(this, args);
    });
    if (!remove)
        return true;
    const { once, signal } = options;
    if (!wasCalled || once || signal?.aborted)
        remove();
    else
        signal?.addEventListener("abort", remove);
    return wasCalled;
}
/**
 * Gives `once` and `signal` their meaning on top of a library's own calls. A library that can unsubscribe gets the very
 * handler, never a wrapper, so that its own removal keeps working.
 */
export function subscribe(channel, handler, options, ownOnce) {
    const { once, signal } = options;
    if (signal?.aborted)
        return;
    const listen = listenTo(channel, once ? ownOnce?.method : undefined);
    if (!signal && (!once || ownOnce))
        return void listen(handler);
    if (!channel.isRemovable && !hasRemover(channel) && staysGated(listen, handler, options))
        return;
    if (!once || !ownOnce)
        return subscribeThrough(listen, handler, options);
    const listeners = listenersOf(listen, signal);
    // The signal is best released first, in case the handler throws or aborts it.
    const order = ownOnce.neverSkips ? [listeners.release, handler] : [handler, listeners.release];
    for (const listener of order)
        listeners.add(listener);
}
