import type { Untyped } from "../dialect.js";
import { type EventOptions, type Handler } from "./subscribe.js";
/** `addEventListener` that knows `once` and `signal` itself. */
export declare function viaTarget(object: Untyped, event: string, handler: Handler, options?: EventOptions): void;
/** `addEventListener` that does not. */
export declare function viaListener(object: Untyped, event: string, handler: Handler, options?: EventOptions): void;
/** `object.on(event, handler)`. */
export declare function viaEmitter(object: Untyped, event: string, handler: Handler, options?: EventOptions): void;
/** `object.onReadyObservable.add(handler)`. */
export declare function viaObservable(object: Untyped, key: string, handler: Handler, options?: EventOptions): void;
/** `object.onData(handler)`, which returns a way to unsubscribe or has an `offData` beside it. */
export declare function viaSubscribe(object: Untyped, key: string, handler: Handler, options?: EventOptions): void;
/** `object.onData(handler)` in a library that cannot unsubscribe. Here alone, options put the handler behind a gate. */
export declare function viaCallback(object: Untyped, key: string, handler: Handler, options?: EventOptions): void;
