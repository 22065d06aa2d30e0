// Gives `once` and `signal` their meaning on top of a library's own calls.
import { listenersOf } from "./listeners.js";
import { surround } from "./once.js";
import type { EventOptions } from "./options.js";
import { type Channel, type Handler, hasRemover, type Listen, listenTo } from "./removal.js";
import { subscribeWrapped } from "./wrapper.js";

/** A library's own method for `once`. */
export interface OwnOnce {
  readonly method: string;
  /** Whether the library is known to remove one listener during an event without skipping the next. */
  readonly neverSkips: boolean;
}

/** Subscribes the very handler through `listen`, which has to give a way to unsubscribe. */
export function subscribeThrough(listen: Listen, handler: Handler, { once, signal }: EventOptions): void {
  if (signal?.aborted) return;
  const listeners = listenersOf(listen, signal);
  if (once) surround(handler, listeners);
  else listeners.add(handler);
}

/** A library with a method like `off(handler)` gets the very handler, so that this method keeps working. */
export function subscribe(channel: Channel, handler: Handler, options: EventOptions, ownOnce?: OwnOnce): void {
  const { once, signal } = options;
  if (signal?.aborted) return;
  const listen = listenTo(channel, once ? ownOnce?.method : undefined);
  if (!signal && (!once || ownOnce)) return void listen(handler);
  if (!hasRemover(channel)) return subscribeWrapped(listenTo(channel), handler, options);
  if (!once || !ownOnce) return subscribeThrough(listen, handler, options);

  const listeners = listenersOf(listen, signal);
  // The signal is best released first, in case the handler throws or aborts it.
  const order = ownOnce.neverSkips ? [listeners.release, handler] : [handler, listeners.release];
  for (const listener of order) listeners.add(listener);
}
