import { demand } from "./demand.js";
import { INITIAL } from "./entries.js";
import { force, resolve } from "./values.js";
/**
 * The making of one object, and the context of its lazy values.
 *
 * `value` is the real object and no proxy, so that it can be kept as a back reference and its private fields work.
 * Once it is asked for, each property that is still to be computed becomes a getter that computes it.
 */
class Build {
    sequence;
    #object;
    #pending = [];
    #running;
    constructor(object, sequence) {
        this.sequence = sequence;
        this.#object = object;
    }
    get value() {
        for (const pending of this.#pending)
            if (pending.state !== "done" && !pending.restore)
                this.#intercept(pending);
        return this.#object;
    }
    static run({ create, counter }, entries) {
        const sequence = ++counter.built;
        const object = create ? create({ sequence }) : {};
        if (create && Object(object) !== object)
            demand("builder", "the function to return an object", object);
        const build = new Build(object, sequence);
        for (const entry of entries) {
            if (!entry.isLate) {
                object[entry.key] = resolve(entry.value, build);
                continue;
            }
            const source = entry.value === INITIAL ? object[entry.key] : entry.value;
            build.#pending.push({ entry, source, state: "waiting", reader: undefined, restore: undefined });
            // Holds the key's place in the order. A class's setter must not see this.
            if (!create)
                object[entry.key] = undefined;
        }
        for (const pending of build.#pending)
            if (pending.state === "waiting")
                build.#settle(pending);
        return object;
    }
    #settle(pending) {
        const { key, edits } = pending.entry;
        if (pending.state === "running")
            throw cycleError(pending, this.#running);
        pending.state = "running";
        pending.reader = this.#running;
        this.#running = pending;
        // A lazy value that spreads or serialises the object must not come upon itself.
        if (pending.restore)
            Object.defineProperty(this.#object, key, { enumerable: false });
        try {
            const edited = edits ? edits.reduce((value, edit) => edit(value), force(pending.source, this)) : pending.source;
            const value = resolve(edited, this);
            pending.restore?.();
            pending.state = "done";
            this.#object[key] = value;
        }
        finally {
            // A lazy value may catch another's error. That one then runs again, and fails the build.
            if (pending.state === "running")
                pending.state = "waiting";
            this.#running = pending.reader;
        }
    }
    #intercept(pending) {
        const object = this.#object;
        const { key } = pending.entry;
        const original = Object.getOwnPropertyDescriptor(object, key);
        const get = () => {
            this.#settle(pending);
            return object[key];
        };
        // A class's setter may write to this property. The lazy value has the last word.
        Object.defineProperty(object, key, { get, set() { }, configurable: true, enumerable: pending.state === "waiting" });
        pending.restore = () => (original ? Object.defineProperty(object, key, original) : delete object[key]);
    }
}
function cycleError(repeated, last) {
    const path = [repeated];
    for (let step = last; step && step !== repeated; step = step.reader)
        path.unshift(step);
    const keys = [repeated, ...path].map(({ entry }) => String(entry.key));
    return new Error(`$build: lazy values form a cycle: ${keys.join(" -> ")}`);
}
/** Makes the family's next object: first the properties that are known, then the lazy ones. */
export const build = (family, entries) => Build.run(family, entries);
