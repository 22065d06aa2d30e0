// The naming rule, run backwards: from a step's name to what the step does. A compact entry needs nothing else.
import type { Via } from "./idioms.js";
import { match, type Operation, type Statement } from "./statements.js";

/** A statement in few bytes: `["call", "position", "set"]`. A subscription has its event's key before its path. */
export type Row = readonly [operation: Exclude<Operation, "subscribe"> | Via, ...keys: string[]];

export const rowOf = (statement: Statement): Row =>
  match<Operation, Row>(statement, {
    assign: ({ path }) => ["assign", ...path],
    call: ({ path }) => ["call", ...path],
    subscribe: ({ via, key, path }) => [via, key, ...path],
  });

/**
 * A prefix, and the statement of the names that start with it. In its keys, a `*` stands for the rest of the name:
 * `["do", "call", "*"]` has `doFocus` call `focus`, and `on*Observable` can stand for `onReadyObservable`.
 */
export type NameRule = readonly [prefix: string, ...row: Row];

/** What the first fitting rule makes of a name. Those that `await`, `JSON.stringify` and frameworks probe for have none. */
export function rowsByRules(name: string, rules: readonly NameRule[]): Row[] | undefined {
  if (/^([$_]|then$|toJSON$)/.test(name)) return undefined;
  for (const [prefix, operation, ...keys] of rules) {
    const words = name.slice(prefix.length);
    if (prefix && !(name.startsWith(prefix) && /^[A-Z]/.test(words))) continue;
    const member = prefix ? words.charAt(0).toLowerCase() + words.slice(1) : name;
    return [[operation, ...keys.map((key) => (key === "*" ? member : key.split("*").join(words)))]];
  }
  return undefined;
}
