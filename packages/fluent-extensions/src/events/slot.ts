// `once` and `signal` where an event has room for one listener, and `null` clears it, as in Electron's `webRequest`.
// A listener that merely did nothing would not do: Electron holds each request until its listener answers.
import type { Untyped } from "../dialect.js";
import { listenersOf } from "./listeners.js";
import { type EventOptions, nativeOptions } from "./options.js";
import type { Handler } from "./removal.js";

/** For each object and event, how to cancel the options of the subscription that holds the slot. */
const holders = /* @__PURE__ */ new WeakMap<object, Map<string, () => void>>();

export function subscribeToSlot(object: Untyped, key: string, handler: Handler, options: EventOptions): void {
  const { once, signal } = options;
  if (signal?.aborted) return;
  const { add, end, release } = listenersOf((listener) => {
    object[key](listener, ...nativeOptions(options));
    return () => object[key](null);
  }, signal);

  // The handler that had the slot is replaced now, so its signal must not clear the slot any more.
  const events = holders.get(object) ?? new Map<string, () => void>();
  events.get(key)?.();
  holders.set(object, events.set(key, release));

  function first(this: unknown, ...args: unknown[]): unknown {
    end();
    return handler.apply(this, args);
  }
  add(once ? first : handler);
}
