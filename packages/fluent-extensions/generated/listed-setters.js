import { assign } from "./properties.js";
/** Gives a chain class its setters from a list. That is far smaller than literal methods, but engines inline less. */
export function withSetters(chain, setters) {
    for (const setter of setters) {
        const [name, property] = typeof setter === "string" ? [setter, setter] : setter;
        function step(value) {
            assign(this.$$dialect, this.$value, property, value);
            return this;
        }
        Object.defineProperty(chain.prototype, name, { value: step, writable: true, configurable: true });
    }
    return chain;
}
