// `once` for events like Cesium's, which apply removals only when the event is over, and after the additions. A handler
// that is removed and then subscribes itself again would be lost. So a listener behind the handler does the removal,
// and does not if the handler has subscribed again in the meantime.
import { afterDelivery, listenersOf } from "./listeners.js";
import { subscribeThrough } from "./subscribe.js";
/** For each event that is being raised, the `once` handler that runs now, and how to keep it with new options. */
const running = /* @__PURE__ */ new WeakMap();
export function subscribeWithLateRemoval(event, listen, handler, options) {
    if (options.signal?.aborted)
        return;
    const current = running.get(event);
    if (current?.handler === handler)
        return current.renew(options);
    if (!options.once)
        return subscribeThrough(listen, handler, options);
    const { add, end } = listenersOf(listen);
    let isSpent = false;
    function renew(given) {
        [options, isSpent] = [given, false];
        options.signal?.addEventListener("abort", end);
    }
    function before() {
        if (isSpent)
            return after();
        if (!options.once)
            return;
        isSpent = true;
        options.signal?.removeEventListener("abort", end);
        running.set(event, { handler, renew });
        // If the handler throws, the event does not reach `after`.
        afterDelivery(after);
    }
    function after() {
        if (running.get(event)?.renew === renew)
            running.delete(event);
        if (isSpent)
            end();
    }
    renew(options);
    for (const listener of [before, handler, after])
        add(listener);
}
