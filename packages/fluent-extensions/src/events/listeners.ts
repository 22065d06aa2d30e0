// The listeners that one subscription has given to a library, and the signal that ends them all.
import type { Signal } from "./options.js";
import type { Handler, Listen, Remove } from "./removal.js";

export interface Listeners {
  readonly add: (listener: Handler) => void;
  readonly remove: (listener: Handler) => void;
  /** Removes all of the listeners. */
  readonly end: Remove;
  /** Stops listening to the signal, and leaves the listeners as they are. */
  readonly release: () => void;
}

export function listenersOf(listen: Listen, signal?: Signal): Listeners {
  const removals = new Map<Handler, Remove | undefined>();
  let hasEnded = false;
  const release = (): void => signal?.removeEventListener("abort", end);
  function remove(listener: Handler): void {
    const removal = removals.get(listener);
    removals.delete(listener);
    removal?.();
  }
  function end(): void {
    hasEnded = true;
    release();
    for (const listener of removals.keys()) remove(listener);
  }
  function add(listener: Handler): void {
    removals.set(listener, listen(listener));
    // A library that replays its last event does so within the subscribe call, which can end the subscription.
    if (hasEnded) remove(listener);
  }
  signal?.addEventListener("abort", end);
  return { add, remove, end, release };
}

/** Runs `action` in a microtask, when the event that is being delivered is over. */
export const afterDelivery = (action: () => void): void => void Promise.resolve().then(action);
