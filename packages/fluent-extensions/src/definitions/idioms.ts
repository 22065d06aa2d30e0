import type * as subscribers from "../events/idioms.js";

/** One way in which libraries take an event handler. */
export type Idiom =
  /** A method takes the event's name: `o.on("close", handler)`. */
  | { readonly form: "named"; readonly method: string }
  /** Each event is a function: `o.onData(handler)`. */
  | { readonly form: "function" }
  /** Each event is an object: `o.onReadyObservable.add(handler)`. A step's name leaves out the `suffix`. */
  | { readonly form: "object"; readonly method: string; readonly suffix?: string };

/** An idiom goes by the name of the function in `fluent-extensions/runtime` that subscribes in its way. */
export type Via = keyof typeof subscribers;

/**
 * Where an object offers an event in two ways, the earlier idiom is used: a member that exists for one event says more
 * than a general `on`, and `on` hands over more than `addEventListener`. Of two idioms that make the same call, the
 * earlier expects less of the library, so it is safe for the objects of both.
 */
export const IDIOMS: Readonly<Record<Via, Idiom>> = {
  viaObservable: { form: "object", method: "add", suffix: "Observable" },
  viaEventObject: { form: "object", method: "addEventListener" },
  viaListenerObject: { form: "object", method: "addListener" },
  viaSignal: { form: "object", method: "connect" },
  viaCallback: { form: "function" },
  viaSubscribe: { form: "function" },
  viaSlot: { form: "function" },
  viaEmitter: { form: "named", method: "on" },
  viaListener: { form: "named", method: "addEventListener" },
  viaTarget: { form: "named", method: "addEventListener" },
  viaAddListener: { form: "named", method: "addListener" },
};

export const VIAS = /* @__PURE__ */ Object.keys(IDIOMS) as readonly Via[];

/** The methods through which the result of a subscribe call may end the subscription. */
export const DISPOSERS: readonly string[] = ["dispose", "unsubscribe", "remove", "detach"];
