import { listenersOf } from "./listeners.js";
import { nativeOptions } from "./options.js";
/** For each object and event, how to cancel the options of the subscription that holds the slot. */
const holders = /* @__PURE__ */ new WeakMap();
export function subscribeToSlot(object, key, handler, options) {
    const { once, signal } = options;
    if (signal?.aborted)
        return;
    const { add, end, release } = listenersOf((listener) => {
        object[key](listener, ...nativeOptions(options));
        return () => object[key](null);
    }, signal);
    // The handler that had the slot is replaced now, so its signal must not clear the slot any more.
    const events = holders.get(object) ?? new Map();
    events.get(key)?.();
    holders.set(object, events.set(key, release));
    function first(...args) {
        end();
        return handler.apply(this, args);
    }
    add(once ? first : handler);
}
