// Makes a step's method from its statements. It does what the literal method of the main entry does.
import type { BaseChain } from "../base-chain.js";
import type { Via } from "../definitions/idioms.js";
import type { Step } from "../definitions/statements.js";
import type { Dialect, Untyped } from "../dialect.js";
import { assign } from "../properties.js";

/** The functions of the idioms that an output uses. They are handed in, so that the others stay out of the bundle. */
export type Subscribers = Readonly<Partial<Record<Via, Untyped>>>;

type Method = (this: BaseChain, ...args: Untyped[]) => BaseChain;

/** The object that has the last key of `path`. */
function receiverIn(object: Untyped, path: readonly string[]): Untyped {
  for (let index = 0; index < path.length - 1; index++) object = object[path[index] as string];
  return object;
}

export function methodOf(step: Step, dialect: Dialect, subscribers: Subscribers): Method {
  const [{ operation, path }] = step;
  const member = path.at(-1) as string;
  const [first = ""] = path;
  // The two most common shapes run in half the time without a loop over the path.
  if (operation === "assign" && path.length === 1 && !dialect.setterRoute) {
    return function (value) {
      this.$value[member] = value;
      return this;
    };
  }
  if (operation === "call" && path.length === 2) {
    return function (...args) {
      this.$value[first][member](...args);
      return this;
    };
  }
  const methods: Record<typeof operation, Method> = {
    assign(value) {
      assign(dialect, receiverIn(this.$value, path), member, value);
      return this;
    },
    call(...args) {
      receiverIn(this.$value, path)[member](...args);
      return this;
    },
    subscribe(handler, options) {
      const route: Untyped = step.find(
        (each, index) => index === step.length - 1 || receiverIn(this.$value, each.path)[each.path.at(-1) as string],
      );
      subscribers[route.via as Via](receiverIn(this.$value, route.path), route.key, handler, options);
      return this;
    },
  };
  return methods[operation];
}
