import type { EventOptions } from "./options.js";
import type { Handler, Listen } from "./removal.js";
/**
 * Subscribes a wrapper that calls `handler` for as long as the options say. If `listen` gives no way to remove the
 * wrapper, it stays and does nothing.
 *
 * Node's kind of emitter finds the handler as the wrapper's `listener`, and lets a listener go during an event. Another
 * library may be in a loop over the very array that holds the wrapper, and would skip the next listener.
 */
export declare function subscribeWrapped(listen: Listen, handler: Handler, options: EventOptions, isNode?: boolean): void;
