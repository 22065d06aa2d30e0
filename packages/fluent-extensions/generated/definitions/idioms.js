/**
 * Where an object offers an event in two ways, the earlier idiom is used: a member that exists for one event says more
 * than a general `on`, and `on` hands over more than `addEventListener`. Of two idioms that make the same call, the
 * earlier expects less of the library, so it is safe for the objects of both.
 */
export const IDIOMS = {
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
export const VIAS = /* @__PURE__ */ Object.keys(IDIOMS);
/** The methods through which the result of a subscribe call may end the subscription. */
export const DISPOSERS = ["dispose", "unsubscribe", "remove", "detach"];
