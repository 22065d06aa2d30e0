import { BaseChain } from "../base-chain.js";
import { rowsByRules } from "../definitions/name-table.js";
import { methodOf } from "./methods.js";
/**
 * The chain class of a compact entry. It starts empty. A name that it lacks falls through to a `Proxy` at the far end
 * of the prototype chain, which defines the verb or the step, so each name meets the `Proxy` only once.
 *
 * @param exceptions The steps that the rules would get wrong.
 */
export function compactChain(dialect, subscribers, rules, exceptions) {
    class Chain {
        constructor(value) {
            this.$value = value;
        }
    }
    const define = (name, value) => {
        Object.defineProperty(Chain.prototype, name, { value, writable: true, configurable: true });
        return value;
    };
    define("$$dialect", dialect);
    // Without this, the constructor's assignment would look for a setter all the way to the Proxy.
    define("$value");
    const get = (inherited, name, chain) => {
        if (typeof name === "symbol" || name in {})
            return Reflect.get(inherited, name, chain);
        const rows = exceptions[name] ?? rowsByRules(name, rules);
        const method = rows ? methodOf(rows, dialect, subscribers) : inherited[name];
        return method && define(name, method);
    };
    Object.setPrototypeOf(Chain.prototype, new Proxy(Object.create(BaseChain.prototype), { get }));
    return Chain;
}
