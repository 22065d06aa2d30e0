import { build } from "./build.js";
import { refuse, describe } from "./errors.js";
import { appending, descending } from "./edits.js";
import { edited, entryOf, findEntry, INITIAL, inOrder, withEntry, } from "./entries.js";
import { isReserved } from "./names.js";
function define(target, name, method) {
    Object.defineProperty(target.prototype, name, { value: method, configurable: true });
    return method;
}
const keyOf = (key) => (typeof key === "symbol" ? key : String(key));
function ownEntries(verb, values) {
    if (typeof values !== "object" || values === null)
        refuse(verb, "an object", values);
    const own = { ...values };
    return Reflect.ownKeys(own).map((key) => [key, own[key]]);
}
/** A builder at run time. `Builder` types and documents it. */
export class BaseBuilder {
    /** The names that `$extend` has added. */
    static extensions = [];
    #family;
    #entries;
    constructor(family, entries) {
        this.#family = family;
        this.#entries = entries;
    }
    // The proxy sits behind the prototype and is reached once for each name. From then on the setter is a plain method.
    static {
        const get = (target, name, receiver) => isReserved(name) ? Reflect.get(target, name, receiver) : BaseBuilder.#defineSetter(name);
        Object.setPrototypeOf(BaseBuilder.prototype, new Proxy({}, { get }));
    }
    static #defineSetter(key) {
        return define(BaseBuilder, key, function (value) {
            if (!(this && #entries in this))
                refuse(key, "to be called on a builder", this);
            if (arguments.length === 0)
                throw new TypeError(`${key}: expected a value to set. To get the object, call $build()`);
            return this.$$with(entryOf(key, value));
        });
    }
    get $$kind() {
        return "builder";
    }
    $set(values) {
        return ownEntries("$set", values).reduce((next, [key, value]) => next.$$with(entryOf(key, value)), this);
    }
    $append(name, ...items) {
        const key = keyOf(name);
        return this.$$edit(key, appending(key, items));
    }
    $in(name, piece) {
        const key = keyOf(name);
        const counter = { built: 0 };
        const start = (create) => new BaseBuilder({ create, counter }, undefined);
        return this.$$edit(key, descending(key, piece, findEntry(this.#entries, key) !== undefined, start));
    }
    $extend(methods) {
        class Extended extends this.constructor {
        }
        for (const [key, method] of ownEntries("$extend", methods)) {
            const name = String(key);
            // Such a method would call itself where its author meant the earlier one.
            const isTaken = Extended.extensions.includes(name) || findEntry(this.#entries, key);
            if (isTaken || isReserved(key))
                throw new TypeError(`$extend: the name ${name} is ${isTaken ? "taken" : "reserved"}`);
            if (typeof method !== "function")
                refuse("$extend", `${name} to be a function`, method);
            Extended.extensions = [...Extended.extensions, name];
            define(Extended, name, function (...args) {
                return method(this, ...args);
            });
        }
        return new Extended(this.#family, this.#entries);
    }
    $build() {
        return build(this.#family, inOrder(this.#entries));
    }
    $buildMany(count) {
        if (!Number.isInteger(count) || count < 0)
            throw new RangeError(`$buildMany: ${describe(count)} is not a count`);
        return Array.from({ length: count }, () => this.$build());
    }
    [Symbol.for("nodejs.util.inspect.custom")]() {
        const keys = inOrder(this.#entries).map(({ key }) => String(key));
        return `Builder { ${keys.join(", ")} }`;
    }
    // A `#private` method would add a hidden field to each builder.
    $$edit(key, edit) {
        return this.$$with(edited(findEntry(this.#entries, key) ?? entryOf(key, this.#family.create ? INITIAL : undefined), edit));
    }
    $$with(entry) {
        // Assigning it would change the object's prototype, and parsed JSON can hold the key.
        if (entry.key === "__proto__")
            return this;
        // A plain object keeps the order of its keys. A class's setters may overlap, so there the last call has to run last.
        return new this.constructor(this.#family, withEntry(this.#entries, entry, !this.#family.create));
    }
}
