export function surround(handler, { add, remove, end, release }) {
    let isSubscribing = true;
    let first;
    let isRepeated = false;
    let canEnd = false;
    const endLater = () => Promise.resolve().then(end);
    function pair(side) {
        function inner() {
            // A library that replays its last event calls each listener as it is added.
            if (isSubscribing || first === side)
                return side === "front" ? end() : undefined;
            remove(inner);
            // A second event may be inside the first, which would go on backwards from where the handler was.
            canEnd = first === "front" || !isRepeated;
            endLater();
        }
        function outer() {
            if (isSubscribing)
                return;
            if (!first) {
                first = side;
                release();
                // Going backwards through an array, the library would call this listener again.
                if (side === "front")
                    remove(inner);
            }
            else if (first === side) {
                [canEnd, isRepeated] = [false, true];
                remove(handler);
            }
            else if (canEnd)
                end();
            else
                endLater();
        }
        return [outer, inner];
    }
    for (const listener of [...pair("front"), handler, ...pair("back").reverse()])
        add(listener);
    isSubscribing = false;
}
