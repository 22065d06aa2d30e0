export const copiesListeners = (emitter) => typeof emitter.createChild === "function" && emitter.children instanceof Set;
export function subscribeWithChildren(parent, event, handler, options) {
    const { once, signal } = options;
    if (signal?.aborted)
        return;
    // The mark is copied along with the handler. It tells our copies from a child's own subscription of that handler.
    const mark = () => once && end();
    function end() {
        signal?.removeEventListener("abort", end);
        for (const emitter of [parent, ...parent.children]) {
            if (emitter.listeners(event).includes(mark))
                emitter.off(event, mark).off(event, handler);
        }
    }
    if (once || signal)
        parent.on(event, mark);
    parent.on(event, handler);
    signal?.addEventListener("abort", end);
}
