class Handler {
    settler;
    constructor(settler) {
        this.settler = settler;
    }
    get(object, key) {
        if (key === "$$kind")
            return "view";
        if (key === "$$object")
            return object;
        for (const property of this.settler.pending) {
            if (property.entry.key === key && property.state !== "done")
                this.settler.settle(property);
        }
        return object[key];
    }
    /** A lazy value that spreads or serialises the object must not come upon itself. */
    ownKeys(object) {
        const running = this.settler.pending.filter(({ state }) => state === "running");
        return Reflect.ownKeys(object).filter((key) => !running.some(({ entry }) => entry.key === key));
    }
}
/** For a plain object: a proxy, which costs a tenth of redefining a property. */
export const viewOf = (object, settler) => new Proxy(object, new Handler(settler));
/**
 * For an instance: the object itself, with a getter in place of each pending property. Behind a proxy, its methods
 * could reach either its private fields or the pending properties, but not both.
 */
export function intercepted(object, settler) {
    for (const property of settler.pending) {
        if (property.state === "done" || property.restore)
            continue;
        const { key } = property.entry;
        const original = Object.getOwnPropertyDescriptor(object, key);
        const get = () => {
            settler.settle(property);
            return object[key];
        };
        // One of the class's setters may write to this property. The lazy value has the last word.
        Object.defineProperty(object, key, { get, set() { }, configurable: true, enumerable: property.state === "waiting" });
        property.restore = () => (original ? Object.defineProperty(object, key, original) : delete object[key]);
    }
    return object;
}
