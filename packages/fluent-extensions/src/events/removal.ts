// How to take a listener off again, from what the subscribe call returned and what the library has beside that call.
import { DISPOSERS } from "../definitions/idioms.js";
import type { Untyped } from "../dialect.js";

export type Handler = (...args: Untyped[]) => unknown;

export type Remove = () => void;

/** Subscribes a listener. It gives nothing back if the library has no way to unsubscribe it. */
export type Listen = (listener: Handler) => Remove | undefined;

/** A library's calls: `owner[method](...before, listener, ...after)`, and one of `removers` with the same start. */
export interface Channel {
  readonly owner: Untyped;
  readonly method: string;
  readonly removers: readonly string[];
  readonly before: readonly unknown[];
  readonly after: readonly unknown[];
  /** Whether the remover needs `after` too, as `removeEventListener` does. */
  readonly repeatsOptions?: boolean;
}

const methodOf = (object: Untyped, names: readonly string[]): string | undefined =>
  names.find((name) => typeof object?.[name] === "function");

export const hasRemover = ({ owner, removers }: Channel): boolean => methodOf(owner, removers) !== undefined;

function removal(channel: Channel, listener: Handler, result: Untyped): Remove | undefined {
  const { owner, method, removers, before, after, repeatsOptions } = channel;
  const off = methodOf(owner, removers);
  const byListener = off ? () => owner[off](...before, listener, ...(repeatsOptions ? after : [])) : undefined;
  // PlayCanvas: a handle's `off()` ends this subscription alone. It holds the listener, unlike an emitter that has `off`.
  if (result !== owner && methodOf(result, ["off"]) && Object.values(result).includes(listener))
    return () => result.off();

  // An emitter, returned for chaining, may have a `remove` or `dispose` that destroys it.
  if (result == null || result === listener || methodOf(result, [method])) return byListener;

  // Babylon.js: the observer's own `remove` shortens the list during an event, so that the next observer is skipped.
  if (off === "removeCallback" && owner.remove && typeof result === "object") return () => owner.remove(result);

  // `off(id)` has no room for both an event's name and a listener.
  const takesResult = off && before.length > 0 && owner[off].length === 1;
  // A function may be a wrapper that calls the listener, so it is the last resort.
  if (typeof result === "function") return byListener && !takesResult ? byListener : () => result();
  const dispose = methodOf(result, DISPOSERS);
  if (dispose) return () => result[dispose]();
  return takesResult && typeof result !== "boolean" ? () => owner[off](result) : byListener;
}

/** Subscribes through the channel's method, or through another that takes the same arguments. */
export const listenTo =
  (channel: Channel, method = channel.method): Listen =>
  (listener) =>
    removal(channel, listener, channel.owner[method](...channel.before, listener, ...channel.after));
