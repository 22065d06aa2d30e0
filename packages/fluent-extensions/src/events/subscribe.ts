import { type Listeners, surround } from "./once.js";
import { type Channel, type Handler, hasRemover, type Listen, listenTo, type Remove } from "./removal.js";

/** The part of an `AbortSignal` that is used, so that the types need neither the DOM's nor Node's. */
export interface Signal {
  readonly aborted: boolean;
  addEventListener(type: "abort", listener: () => void): void;
  removeEventListener(type: "abort", listener: () => void): void;
}

/** Options that every `whenX` step takes, whatever the library's own way to subscribe. */
export interface EventOptions {
  /** Unsubscribe after the first event. */
  readonly once?: boolean | undefined;
  /** Unsubscribe when this signal aborts. Nothing is subscribed if it already has. */
  readonly signal?: Signal | undefined;
}

/** A library's own method for `once`. */
export interface OwnOnce {
  readonly method: string;
  /** Whether the library is known to remove one listener during an event without skipping the next. */
  readonly neverSkips: boolean;
}

/** A listener that passes events on to `handler` for as long as the options say. */
function gated(handler: Handler, { once, signal }: EventOptions): Handler {
  let spent = false;
  return function (this: unknown, ...args) {
    if (spent || signal?.aborted) return undefined;
    spent = Boolean(once);
    return handler.apply(this, args);
  };
}

/** Subscribes through `add`, for a library that cannot unsubscribe. */
export function subscribeGated(add: (listener: Handler) => unknown, handler: Handler, options: EventOptions): void {
  if (!options.signal?.aborted) add(options.once || options.signal ? gated(handler, options) : handler);
}

function listenersOf(listen: Listen, signal: Signal | undefined): Listeners {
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

/** Subscribes through `listen`, which has to give a way to unsubscribe. */
export function subscribeThrough(listen: Listen, handler: Handler, { once, signal }: EventOptions): void {
  if (signal?.aborted) return;
  const listeners = listenersOf(listen, signal);
  if (once) surround(handler, listeners);
  else listeners.add(handler);
}

/**
 * Without a method that removes listeners, only what the subscribe call returns can tell whether there is a way. This
 * subscribes a gate to see. The gate stays if it cannot be removed, or if the library has replayed an event to it.
 */
function staysGated(listen: Listen, handler: Handler, options: EventOptions): boolean {
  let wasCalled = false;
  const gate = gated(handler, options);
  const remove = listen(function (this: unknown, ...args) {
    wasCalled = true;
    return gate.apply(this, args);
  });
  if (!remove) return true;
  const { once, signal } = options;
  if (!wasCalled || once || signal?.aborted) remove();
  else signal?.addEventListener("abort", remove);
  return wasCalled;
}

/**
 * Gives `once` and `signal` their meaning on top of a library's own calls. A library that can unsubscribe gets the very
 * handler, never a wrapper, so that its own removal keeps working.
 */
export function subscribe(channel: Channel, handler: Handler, options: EventOptions, ownOnce?: OwnOnce): void {
  const { once, signal } = options;
  if (signal?.aborted) return;
  const listen = listenTo(channel, once ? ownOnce?.method : undefined);
  if (!signal && (!once || ownOnce)) return void listen(handler);
  if (!channel.isRemovable && !hasRemover(channel) && staysGated(listen, handler, options)) return;
  if (!once || !ownOnce) return subscribeThrough(listen, handler, options);

  const listeners = listenersOf(listen, signal);
  // The signal is best released first, in case the handler throws or aborts it.
  const order = ownOnce.neverSkips ? [listeners.release, handler] : [handler, listeners.release];
  for (const listener of order) listeners.add(listener);
}
