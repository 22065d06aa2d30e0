import type { Untyped } from "../dialect.js";
/** Node's kind of emitter promises that `off` finds the handler, and that it is removed before it runs. */
export declare const hasNodeOnce: (emitter: Untyped) => boolean;
/** Node's own emitter, or a full copy of it. Its `off(handler)` also finds a wrapper whose `listener` is the handler. */
export declare const findsWrappers: (emitter: Untyped) => boolean;
/** Whether `once` passes the handler on as it is. No call can tell without raising an event, so this reads the source. */
export declare const hasPlainOnce: ({ once, off }: Untyped) => boolean;
