import { copiesListeners, subscribeWithChildren } from "./inherited.js";
import { subscribeWithLateRemoval } from "./late-removal.js";
import { nativeOptions } from "./options.js";
import { findsWrappers, hasNodeOnce, hasPlainOnce } from "./own-once.js";
import { listenTo } from "./removal.js";
import { subscribeToSlot } from "./slot.js";
import { subscribe, subscribeThrough } from "./subscribe.js";
import { subscribeWrapped } from "./wrapper.js";
function channelOf(owner, method, removers, options, ...before) {
    return { owner, method, removers, before, after: nativeOptions(options) };
}
/** `object.addEventListener(event, handler)` where the library has its own `once` and `signal`, as the DOM does. */
export function viaTarget(object, event, handler, options) {
    if (options === undefined)
        object.addEventListener(event, handler);
    else
        object.addEventListener(event, handler, options);
}
/** `object.addEventListener(event, handler)` where the library has no `once` or `signal`, as in three.js. */
export function viaListener(object, event, handler, options) {
    if (!options || typeof options !== "object")
        return viaTarget(object, event, handler, options);
    // This idiom has one way to unsubscribe, so its users need not bundle the search for one.
    const rest = nativeOptions(options);
    const add = (listener) => void object.addEventListener(event, listener, ...rest);
    if (!object.removeEventListener)
        return subscribeWrapped(add, handler, options);
    const listen = (listener) => {
        add(listener);
        return () => object.removeEventListener(event, listener, ...rest);
    };
    subscribeThrough(listen, handler, options);
}
/** `object.on(event, handler)`. */
export function viaEmitter(object, event, handler, options) {
    if (!options)
        return void object.on(event, handler);
    if (copiesListeners(object))
        return subscribeWithChildren(object, event, handler, options);
    let channel = channelOf(object, "on", ["off", "un", "removeListener", "removeEventListener"], options, event);
    if (options.signal && findsWrappers(object))
        return subscribeWrapped(listenTo(channel), handler, options, true);
    const neverSkips = hasNodeOnce(object);
    // eventemitter3 removes a function for every context unless it is given one. The default context is the emitter.
    if (options.signal && neverSkips && object.removeListener.length === 4) {
        channel = { ...channel, after: [channel.after[0] ?? object], repeatsOptions: true };
    }
    const hasOnce = options.once && (neverSkips || hasPlainOnce(object));
    subscribe(channel, handler, options, hasOnce ? { method: "once", neverSkips } : undefined);
}
/** `object.addListener(event, handler)`, as in Google Maps. */
export function viaAddListener(object, event, handler, options) {
    if (!options)
        return void object.addListener(event, handler);
    subscribe(channelOf(object, "addListener", ["removeListener"], options, event), handler, options);
}
/** `object.onReadyObservable.add(handler)`. */
export function viaObservable(object, key, handler, options) {
    const observable = object[key];
    if (!options)
        return void observable.add(handler);
    const channel = channelOf(observable, "add", ["removeCallback", "remove", "delete"], options);
    subscribe(channel, handler, options, observable.addOnce && { method: "addOnce", neverSkips: true });
}
/** `object.postRender.addEventListener(handler)`, as in Cesium. */
export function viaEventObject(object, key, handler, options) {
    if (!options)
        return void object[key].addEventListener(handler);
    const event = object[key];
    const channel = { ...channelOf(event, "addEventListener", ["removeEventListener"], options), repeatsOptions: true };
    if (event.raiseEvent && event.removeEventListener)
        subscribeWithLateRemoval(event, listenTo(channel), handler, options);
    else
        subscribe(channel, handler, options);
}
/** `object.onMessage.addListener(handler)`, as in browser extensions. */
export function viaListenerObject(object, key, handler, options) {
    if (!options)
        return void object[key].addListener(handler);
    subscribe(channelOf(object[key], "addListener", ["removeListener"], options), handler, options);
}
/** `object.changed.connect(handler)`, as in Lumino. */
export function viaSignal(object, key, handler, options) {
    if (!options)
        return void object[key].connect(handler);
    subscribe(channelOf(object[key], "connect", ["disconnect"], options), handler, options);
}
/** `object.onData(handler)`, which returns a way to unsubscribe or has an `offData` beside it. */
export function viaSubscribe(object, key, handler, options) {
    if (!options)
        return void object[key](handler);
    subscribe(channelOf(object, key, [`off${key.slice(2)}`], options), handler, options);
}
/** `object.onData(handler)` in a library that cannot unsubscribe. With options, it gets a wrapper that falls silent. */
export function viaCallback(object, key, handler, options) {
    if (!options)
        return void object[key](handler);
    subscribeWrapped((listener) => void object[key](listener, ...nativeOptions(options)), handler, options);
}
/** `object.onRequest(handler)` where a handler replaces the one before it, and `object.onRequest(null)` removes it. */
export function viaSlot(object, key, handler, options) {
    if (!options)
        return void object[key](handler);
    subscribeToSlot(object, key, handler, options);
}
