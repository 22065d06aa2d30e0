import type { BaseChain } from "./base-chain.js";
import { assign } from "./properties.js";

/** A setter's property, or its name and then its property where the two differ. */
type Listed = string | readonly [name: string, property: string];

/** Gives a chain class its setters from a list. That is far smaller than literal methods, but engines inline less. */
export function withSetters<C extends typeof BaseChain>(chain: C, setters: readonly Listed[]): C {
  for (const setter of setters) {
    const [name, property] = typeof setter === "string" ? [setter, setter] : setter;
    function step(this: BaseChain, value: unknown): BaseChain {
      assign(this.$$dialect, this.$value, property, value);
      return this;
    }
    Object.defineProperty(chain.prototype, name, { value: step, writable: true, configurable: true });
  }
  return chain;
}
