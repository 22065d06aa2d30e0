// Gives `once` and `signal` their meaning on top of a library's own calls.
import { listenersOf } from "./listeners.js";
import { surround } from "./once.js";
import { hasRemover, listenTo } from "./removal.js";
import { subscribeWrapped } from "./wrapper.js";
/** Subscribes the very handler through `listen`, which has to give a way to unsubscribe. */
export function subscribeThrough(listen, handler, { once, signal }) {
    if (signal?.aborted)
        return;
    const listeners = listenersOf(listen, signal);
    if (once)
        surround(handler, listeners);
    else
        listeners.add(handler);
}
/** A library with a method like `off(handler)` gets the very handler, so that this method keeps working. */
export function subscribe(channel, handler, options, ownOnce) {
    const { once, signal } = options;
    if (signal?.aborted)
        return;
    const listen = listenTo(channel, once ? ownOnce?.method : undefined);
    if (!signal && (!once || ownOnce))
        return void listen(handler);
    if (!hasRemover(channel))
        return subscribeWrapped(listenTo(channel), handler, options);
    if (!once || !ownOnce)
        return subscribeThrough(listen, handler, options);
    const listeners = listenersOf(listen, signal);
    // The signal is best released first, in case the handler throws or aborts it.
    const order = ownOnce.neverSkips ? [listeners.release, handler] : [handler, listeners.release];
    for (const listener of order)
        listeners.add(listener);
}
