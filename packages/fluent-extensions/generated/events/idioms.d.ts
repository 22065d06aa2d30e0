import type { Untyped } from "../dialect.js";
import { type EventOptions } from "./options.js";
import { type Handler } from "./removal.js";
/** `object.addEventListener(event, handler)` where the library has its own `once` and `signal`, as the DOM does. */
export declare function viaTarget(object: Untyped, event: string, handler: Handler, options?: EventOptions): void;
/** `object.addEventListener(event, handler)` where the library has no `once` or `signal`, as in three.js. */
export declare function viaListener(object: Untyped, event: string, handler: Handler, options?: EventOptions): void;
/** `object.on(event, handler)`. */
export declare function viaEmitter(object: Untyped, event: string, handler: Handler, options?: EventOptions): void;
/** `object.addListener(event, handler)`, as in Google Maps. */
export declare function viaAddListener(object: Untyped, event: string, handler: Handler, options?: EventOptions): void;
/** `object.onReadyObservable.add(handler)`. */
export declare function viaObservable(object: Untyped, key: string, handler: Handler, options?: EventOptions): void;
/** `object.postRender.addEventListener(handler)`, as in Cesium. */
export declare function viaEventObject(object: Untyped, key: string, handler: Handler, options?: EventOptions): void;
/** `object.onMessage.addListener(handler)`, as in browser extensions. */
export declare function viaListenerObject(object: Untyped, key: string, handler: Handler, options?: EventOptions): void;
/** `object.changed.connect(handler)`, as in Lumino. */
export declare function viaSignal(object: Untyped, key: string, handler: Handler, options?: EventOptions): void;
/** `object.onData(handler)`, which returns a way to unsubscribe or has an `offData` beside it. */
export declare function viaSubscribe(object: Untyped, key: string, handler: Handler, options?: EventOptions): void;
/** `object.onData(handler)` in a library that cannot unsubscribe. With options, it gets a wrapper that falls silent. */
export declare function viaCallback(object: Untyped, key: string, handler: Handler, options?: EventOptions): void;
/** `object.onRequest(handler)` where a handler replaces the one before it, and `object.onRequest(null)` removes it. */
export declare function viaSlot(object: Untyped, key: string, handler: Handler, options?: EventOptions): void;
