/**
 * Gives `once` and `signal` their meaning on top of a library's own calls. The library always gets the very
 * handler, never a wrapper, so that its own removal keeps working; the bookkeeping is done by listeners beside it.
 */
export function subscribe(handler, options, listen, listenOnce) {
    const { once, signal } = options;
    if (signal?.aborted)
        return;
    const removals = [];
    let stopped = false;
    const release = () => signal?.removeEventListener("abort", stop);
    const stop = () => {
        stopped = true;
        release();
        for (const remove of removals.splice(0))
            remove();
    };
    // A library that replays its last event does so within the subscribe call, which can end the subscription.
    const keep = (remove) => (stopped ? remove() : removals.push(remove));
    signal?.addEventListener("abort", stop);
    if (!once) {
        keep(listen(handler));
    }
    else if (listenOnce) {
        if (signal)
            keep(listenOnce(release));
        keep(listenOnce(handler));
    }
    else {
        // The handler must not run twice even if it throws or raises the event again, so it has to go as early as the
        // library allows. Some libraries deliver to a copy of their list: there the probe still runs after its removal,
        // and everything can go before the handler starts. In the others, it goes afterwards or at the next event.
        let fired = false;
        const before = () => {
            if (fired)
                return stop();
            fired = true;
            removals.splice(1, 1)[0]?.();
        };
        const probe = () => stop();
        for (const listener of [before, probe, handler, stop])
            keep(listen(listener));
    }
}
