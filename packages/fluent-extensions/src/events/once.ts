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
//
// The order is symmetrical because some libraries start at the end of their list.
import type { Handler, Remove } from "./removal.js";

/** The listeners of one subscription. */
export interface Listeners {
  readonly add: (listener: Handler) => void;
  readonly remove: (listener: Handler) => void;
  /** Removes all of them. */
  readonly end: Remove;
  /** Stops listening to the signal. */
  readonly release: () => void;
}

export function surround(handler: Handler, { add, remove, end, release }: Listeners): void {
  let isSubscribing = true;
  let first: "front" | "back" | undefined;
  let isRepeated = false;
  let canEnd = false;
  const endLater = (): unknown => Promise.resolve().then(end);

  function pair(side: "front" | "back"): [outer: Handler, inner: Handler] {
    function inner(): void {
      // A library that replays its last event calls each listener as it is added.
      if (isSubscribing || first === side) return side === "front" ? end() : undefined;
      remove(inner);
      // A second event may be inside the first, which would go on backwards from where the handler was.
      canEnd = first === "front" || !isRepeated;
      endLater();
    }
    function outer(): void {
      if (isSubscribing) return;
      if (!first) {
        first = side;
        release();
        // Going backwards through an array, the library would call this listener again.
        if (side === "front") remove(inner);
      } else if (first === side) {
        [canEnd, isRepeated] = [false, true];
        remove(handler);
      } else if (canEnd) end();
      else endLater();
    }
    return [outer, inner];
  }

  for (const listener of [...pair("front"), handler, ...pair("back").reverse()]) add(listener);
  isSubscribing = false;
}
