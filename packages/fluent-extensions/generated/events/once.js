// `once` for a library that has none to rely on. The library has to get the very handler, so that its own `off` works.
// Four listeners around the handler take it off, at the earliest moment that is safe for the way the library delivers:
//
//   outer, inner, handler, inner, outer
//
// - To a copy of its list. The first outer listener removes the inner one, which runs all the same. Everything then goes
//   before the handler starts, since nothing could stop it in an event that it raises itself.
// - To the list as it changes. The first outer listener stays, and removes the handler ahead of any second event.
//   The last inner listener removes itself. If the last outer one still runs, as in a set, everything goes. In an array
//   it is skipped, as other listeners would be by more removals, so those wait until the delivery is over.
// - To an array whose length it has read beforehand, as Tabulator does. That goes as for any array, and each removal
//   during an event is made up for by an empty listener at the end, since the loop must not run past the array's end.
//
// The order is symmetrical because some libraries start at the end of their list.
import { afterDelivery } from "./listeners.js";
export function surround(handler, { add, remove, end, release }) {
    let isSubscribing = true;
    let first;
    let isRepeated = false;
    let canEnd = false;
    const endLater = () => afterDelivery(end);
    /** Removes `listener`, and keeps the list as long as it is even when the last inner listener has gone too. */
    function swapOut(listener) {
        for (const empty of [() => { }, () => { }])
            add(empty);
        remove(listener);
    }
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
                    swapOut(inner);
            }
            else if (first === side) {
                if (side === "front" && !isRepeated)
                    swapOut(handler);
                else
                    remove(handler);
                [canEnd, isRepeated] = [false, true];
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
