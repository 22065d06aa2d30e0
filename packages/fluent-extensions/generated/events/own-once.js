const PARAMETERS = /^[^(]*\([^)]*\)\s*(=>)?/;
/** A function literal, a call whose target is hidden, a call that makes an argument, or no source at all. */
const MAY_WRAP = /=>|\bfunction\b|\.(apply|bind|call)\(|,\s*[\w$.]+\(|\[native code]/;
/** Node's kind of emitter promises that `off` finds the handler, and that it is removed before it runs. */
export const hasNodeOnce = (emitter) => Boolean(emitter.once && emitter.removeListener);
/** Node's own emitter, or a full copy of it. Its `off(handler)` also finds a wrapper whose `listener` is the handler. */
export const findsWrappers = (emitter) => hasNodeOnce(emitter) && Boolean(emitter.rawListeners);
/** Whether `once` passes the handler on as it is. No call can tell without raising an event, so this reads the source. */
export const hasPlainOnce = ({ once, off }) => typeof once === "function" && typeof off === "function" && !MAY_WRAP.test(String(once).replace(PARAMETERS, ""));
