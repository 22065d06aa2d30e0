// Whether a library's own `once` can be used. It is the only right way where listeners are queued, as in howler: by the
// time that any of ours runs, a second event may have queued the handler again. But many libraries, Yjs among them,
// subscribe a wrapper, which `off(event, handler)` does not find, so that neither the user nor a signal could remove it.
import type { Untyped } from "../dialect.js";

const PARAMETERS = /^[^(]*\([^)]*\)\s*(=>)?/;

/** A function literal, a call whose target is hidden, a call that makes an argument, or no source at all. */
const MAY_WRAP = /=>|\bfunction\b|\.(apply|bind|call)\(|,\s*[\w$.]+\(|\[native code]/;

/** Node's kind of emitter promises that `off` finds the handler, and that it is removed before it runs. */
export const hasNodeOnce = (emitter: Untyped): boolean => Boolean(emitter.once && emitter.removeListener);

/** Node's own emitter, or a full copy of it. Its `off(handler)` also finds a wrapper whose `listener` is the handler. */
export const findsWrappers = (emitter: Untyped): boolean => hasNodeOnce(emitter) && Boolean(emitter.rawListeners);

/** Whether `once` passes the handler on as it is. No call can tell without raising an event, so this reads the source. */
export const hasPlainOnce = ({ once, off }: Untyped): boolean =>
  typeof once === "function" && typeof off === "function" && !MAY_WRAP.test(String(once).replace(PARAMETERS, ""));
