import { builtInPrototypes } from "./built-ins.js";
import { verbsFor } from "./verbs.js";
/** Tells an extension method from the library's own members, whichever package or copy of this one installed it. */
const MARK = Symbol.for("fluent-extensions.method");
/** Node shows the exports of a CommonJS module for certain only under `default`. */
function prototypesAt([root, ...names]) {
    return [root, root.default]
        .map((start) => names.reduce((holder, name) => holder?.[name], start))
        .flatMap((found) => (typeof found === "function" && found.prototype ? [found.prototype] : []));
}
/** Whether the name is free, or only inherited from another package, whose method knows less about this class. */
function isVacant(prototype, name, method) {
    for (let owner = prototype; owner; owner = Object.getPrototypeOf(owner)) {
        const found = Object.getOwnPropertyDescriptor(owner, name);
        if (found)
            return owner !== prototype && found.value !== method && found.value?.[MARK] === true;
    }
    return true;
}
/**
 * Puts steps and verbs on the prototypes of a library's classes. It passes over a class that is missing, a name that
 * is in use, and the language's own prototypes.
 */
export function install(dialect, steps, classes) {
    const verbs = verbsFor(dialect);
    const methods = { ...steps, ...verbs };
    for (const method of Object.values(methods))
        Object.defineProperty(method, MARK, { value: true });
    const builtIns = builtInPrototypes();
    const done = new Map();
    // A declared base can be missing, a mixin, or no base at all. The class then needs that base's steps itself.
    function stepsFor(prototype, entry) {
        const bases = (entry.extends ?? []).flatMap((name) => done.get(name) ?? []);
        const unrelated = bases.filter(({ prototypes }) => prototypes.every((base) => !Object.prototype.isPrototypeOf.call(base, prototype)));
        return [...(entry.steps ?? []), ...unrelated.flatMap((base) => stepsFor(prototype, base.entry))];
    }
    for (const entry of classes) {
        const found = new Set(entry.at.flatMap(prototypesAt));
        const prototypes = [...found].filter((prototype) => !builtIns.has(prototype) && Object.isExtensible(prototype));
        const ownVerbs = Object.keys(verbs).filter((name) => !entry.without?.includes(name));
        for (const prototype of prototypes) {
            for (const name of [...stepsFor(prototype, entry), ...ownVerbs]) {
                const value = methods[name];
                if (!isVacant(prototype, name, value))
                    continue;
                Object.defineProperty(prototype, name, { value, writable: true, configurable: true });
            }
        }
        done.set(entry.name, { entry, prototypes });
    }
}
