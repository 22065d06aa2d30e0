// Makes a step's method from its statements. It does what the literal method of the main entry does.
import type { BaseChain } from "../base-chain.js";
import type { Via } from "../definitions/idioms.js";
import type { Row } from "../definitions/name-table.js";
import type { Dialect, Untyped } from "../dialect.js";
import { assign } from "../properties.js";

/** The functions of the idioms that an output uses. They are handed in, so that the others stay out of the bundle. */
export type Subscribers = Readonly<Partial<Record<Via, Untyped>>>;

type Method = (this: BaseChain, ...args: Untyped[]) => BaseChain;

function follow(object: Untyped, keys: readonly string[]): Untyped {
  for (const key of keys) object = object[key];
  return object;
}

export function methodOf(rows: readonly Row[], dialect: Dialect, subscribers: Subscribers): Method {
  const [operation, ...keys] = rows[0] as Row;
  const member = keys.pop() as string;
  if (operation === "call") {
    return function (...args) {
      follow(this.$value, keys)[member](...args);
      return this;
    };
  }
  if (operation === "assign") {
    // The most common step takes half the time without the path and the route.
    return keys.length > 0 || dialect.setterRoute
      ? function (value) {
          assign(dialect, follow(this.$value, keys), member, value);
          return this;
        }
      : function (value) {
          this.$value[member] = value;
          return this;
        };
  }
  return function (handler, options) {
    const [via, key, ...path] = rows.find((row) => row === rows.at(-1) || follow(this.$value, row.slice(2))) as Row;
    subscribers[via as Via](follow(this.$value, path.slice(0, -1)), key, handler, options);
    return this;
  };
}
