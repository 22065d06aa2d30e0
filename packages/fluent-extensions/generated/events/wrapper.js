// `once` and `signal` through a wrapper around the handler. That is exact, but the library's `off(handler)` would not
// find a wrapper. So it is for libraries that have no such method, or that look for the handler on the wrapper.
import { afterDelivery, listenersOf } from "./listeners.js";
/**
 * Subscribes a wrapper that calls `handler` for as long as the options say. If `listen` gives no way to remove the
 * wrapper, it stays and does nothing.
 *
 * Node's kind of emitter finds the handler as the wrapper's `listener`, and lets a listener go during an event. Another
 * library may be in a loop over the very array that holds the wrapper, and would skip the next listener.
 */
export function subscribeWrapped(listen, handler, options, isNode = false) {
    const { once, signal } = options;
    if (signal?.aborted)
        return;
    if (!once && !signal)
        return void listen(handler);
    const { add, end, release } = listenersOf(listen, signal);
    let isSpent = false;
    function wrapper(...args) {
        if (isSpent || signal?.aborted)
            return undefined;
        if (once) {
            isSpent = true;
            release();
            if (isNode)
                end();
            else
                afterDelivery(end);
        }
        return handler.apply(this, args);
    }
    add(isNode ? Object.assign(wrapper, { listener: handler }) : wrapper);
    // A library that replays its last event has done so by now, and is in no loop on that account.
    if (isSpent)
        end();
}
