import { refuse } from "./errors.js";
import { INITIAL } from "./entries.js";
import { force, resolve } from "./values.js";
import { inherited, intercepted, viewOf } from "./views.js";
function cycleError(repeated, last) {
    const path = [repeated];
    for (let step = last; step && step !== repeated; step = step.reader)
        path.unshift(step);
    const keys = [repeated, ...path].map(({ entry }) => String(entry.key));
    return new Error(`$build: lazy values form a cycle: ${keys.join(" -> ")}`);
}
/** `object[key] = value`. For a getter without a setter, not every engine's own error says which key it was. */
function assign(object, key, value) {
    try {
        object[key] = value;
    }
    catch (cause) {
        const descriptor = Object.getOwnPropertyDescriptor(object, key) ?? inherited(object, key);
        if (!descriptor?.get || descriptor.set)
            throw cause;
        throw new TypeError(`$build: cannot set ${String(key)}, which is a getter without a setter`, { cause });
    }
}
/** The making of one object, and the context of its lazy values. */
class Build {
    sequence;
    object;
    isPlain;
    pending = [];
    running;
    constructor(sequence, object, isPlain) {
        this.sequence = sequence;
        this.object = object;
        this.isPlain = isPlain;
    }
    get value() {
        return this.isPlain ? viewOf(this.object, this) : intercepted(this.object, this);
    }
    settle(property) {
        if (property.state === "running")
            throw cycleError(property, this.running);
        const { entry, source } = property;
        property.state = "running";
        property.reader = this.running;
        this.running = property;
        // A lazy value that spreads or serialises the object must not come upon its own getter.
        if (property.restore)
            Object.defineProperty(this.object, entry.key, { enumerable: false });
        try {
            const value = resolve(entry.edits ? entry.edits.reduce((last, edit) => edit(last), force(source, this)) : source, this);
            property.restore?.();
            property.state = "done";
            assign(this.object, entry.key, value);
        }
        finally {
            // A lazy value may catch another's error. That one then runs again, and fails the build.
            if (property.state === "running")
                property.state = "waiting";
            this.running = property.reader;
        }
    }
}
/** Makes the family's next object: first the properties that are known, then the lazy ones. */
export function build({ create, counter }, entries) {
    const sequence = ++counter.built;
    const object = create ? create({ sequence }) : {};
    if (create && Object(object) !== object)
        refuse("builder", "the function to return an object", object);
    const context = new Build(sequence, object, !create);
    for (const entry of entries) {
        const { key, value } = entry;
        if (entry.isLate) {
            const source = value === INITIAL ? object[key] : value;
            context.pending.push({ entry, source, state: "waiting", reader: undefined, restore: undefined });
            // Holds the key's place in the order. A class's setter must not see this.
            if (!create)
                object[key] = undefined;
        }
        else {
            assign(object, key, typeof value === "object" ? resolve(value, context) : value);
        }
    }
    for (const property of context.pending)
        if (property.state === "waiting")
            context.settle(property);
    return object;
}
