// One function for each way in which libraries take a handler. Without options, each makes the library's one call.
import { DISPOSERS } from "../definitions/idioms.js";
import type { Untyped } from "../dialect.js";
import { type EventOptions, type Handler, type Listen, subscribe } from "./subscribe.js";

/** The options that are the library's own business, as trailing arguments. */
function nativeOptions({ once: _once, signal: _signal, ...rest }: EventOptions): object[] {
  return Object.keys(rest).length > 0 ? [rest] : [];
}

function callFirst(object: Untyped, methods: readonly string[], ...args: unknown[]): boolean {
  const method = methods.find((name) => typeof object?.[name] === "function");
  if (method) object[method](...args);
  return method !== undefined;
}

/** Unsubscribes through what the subscribe call returned, if that can do it, or else through `fallback`. */
function removal(owner: unknown, result: Untyped, fallback: () => unknown): () => void {
  return () => {
    if (result === owner) fallback();
    else if (typeof result === "function") result();
    else if (!callFirst(result, DISPOSERS)) fallback();
  };
}

/** `object.addEventListener(event, handler)` where the library has its own `once` and `signal`, as the DOM does. */
export function viaTarget(object: Untyped, event: string, handler: Handler, options?: EventOptions): void {
  if (options === undefined) object.addEventListener(event, handler);
  else object.addEventListener(event, handler, options);
}

/** `object.addEventListener(event, handler)` where the library has no `once` or `signal`, as in three.js. */
export function viaListener(object: Untyped, event: string, handler: Handler, options?: EventOptions): void {
  if (!options || typeof options !== "object") return viaTarget(object, event, handler, options);
  const rest = nativeOptions(options);
  subscribe(handler, options, (listener) => {
    object.addEventListener(event, listener, ...rest);
    return () => object.removeEventListener(event, listener, ...rest);
  });
}

/** `object.on(event, handler)`. */
export function viaEmitter(object: Untyped, event: string, handler: Handler, options?: EventOptions): void {
  if (!options) return void object.on(event, handler);
  const through =
    (method: string): Listen =>
    (listener) =>
      removal(object, object[method](event, listener, ...nativeOptions(options)), () =>
        callFirst(object, ["off", "un", "removeListener", "removeEventListener"], event, listener),
      );
  // Only Node's kind of emitter promises that `once` removes the handler before it runs, and that `off` still finds it.
  subscribe(handler, options, through("on"), object.once && object.removeListener ? through("once") : undefined);
}

/** `object.onReadyObservable.add(handler)`. */
export function viaObservable(object: Untyped, key: string, handler: Handler, options?: EventOptions): void {
  const observable = object[key];
  if (!options) return void observable.add(handler);
  const through =
    (method: string): Listen =>
    (listener) =>
      removal(observable, observable[method](listener, ...nativeOptions(options)), () =>
        callFirst(observable, ["removeCallback", "remove", "delete"], listener),
      );
  subscribe(handler, options, through("add"), observable.addOnce ? through("addOnce") : undefined);
}

/** `object.onData(handler)`, which returns a way to unsubscribe or has an `offData` beside it. */
export function viaSubscribe(object: Untyped, key: string, handler: Handler, options?: EventOptions): void {
  if (!options) return void object[key](handler);
  subscribe(handler, options, (listener) =>
    removal(object, object[key](listener, ...nativeOptions(options)), () =>
      callFirst(object, [`off${key.slice(2)}`], listener),
    ),
  );
}

/** `object.onData(handler)` in a library that cannot unsubscribe. Here alone, options put the handler behind a gate. */
export function viaCallback(object: Untyped, key: string, handler: Handler, options?: EventOptions): void {
  if (!options) return void object[key](handler);
  const { once, signal } = options;
  if (signal?.aborted) return;
  let spent = false;
  function gate(this: unknown, ...args: unknown[]): unknown {
    if (spent || signal?.aborted) return undefined;
    spent = once === true;
    return handler.apply(this, args);
  }
  object[key](once || signal ? gate : handler, ...nativeOptions(options));
}
