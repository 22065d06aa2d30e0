export function listenersOf(listen, signal) {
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
/** Runs `action` in a microtask, when the event that is being delivered is over. */
export const afterDelivery = (action) => void Promise.resolve().then(action);
