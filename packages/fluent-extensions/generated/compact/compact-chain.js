import { BaseChain } from "../base-chain.js";
import { stepByRules } from "../definitions/name-table.js";
import { methodOf } from "./methods.js";
/**
 * The chain class of a compact entry. It starts with the verbs alone. A name that it lacks falls through to a `Proxy`
 * at the far end of the prototype chain, which defines the step, so each name meets the `Proxy` only once.
 */
export function compactChain(dialect, subscribers, { rules, exceptions }) {
    class Chain {
        constructor(value) {
            this.$value = value;
        }
    }
    const { prototype } = Chain;
    const define = (name, value) => Object.defineProperty(prototype, name, { value, writable: true, configurable: true });
    Object.defineProperties(prototype, Object.getOwnPropertyDescriptors(BaseChain.prototype));
    define("constructor", Chain);
    define("$$dialect", dialect);
    // Without this, the constructor's assignment would look for a setter all the way to the Proxy.
    define("$value", undefined);
    const maker = {
        get(inherited, name, chain) {
            const step = typeof name === "string" &&
                !(name in inherited) &&
                (Object.hasOwn(exceptions, name) ? exceptions[name] : stepByRules(name, rules));
            if (!step)
                return Reflect.get(inherited, name, chain);
            const method = methodOf(step, dialect, subscribers);
            define(name, method);
            return method;
        },
    };
    Object.setPrototypeOf(prototype, new Proxy(Object.create(BaseChain.prototype), maker));
    return Chain;
}
