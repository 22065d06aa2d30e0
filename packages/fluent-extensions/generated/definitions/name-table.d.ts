import type { Via } from "./idioms.js";
import { type Operation, type Statement } from "./statements.js";
/** A statement in few bytes: `["call", "position", "set"]`. A subscription has its event's key before its path. */
export type Row = readonly [operation: Exclude<Operation, "subscribe"> | Via, ...keys: string[]];
export declare const rowOf: (statement: Statement) => Row;
/**
 * A prefix, and the statement of the names that start with it. In its keys, a `*` stands for the rest of the name:
 * `["do", "call", "*"]` has `doFocus` call `focus`, and `on*Observable` can stand for `onReadyObservable`.
 */
export type NameRule = readonly [prefix: string, ...row: Row];
/** What the first fitting rule makes of a name. Those that `await`, `JSON.stringify` and frameworks probe for have none. */
export declare function rowsByRules(name: string, rules: readonly NameRule[]): Row[] | undefined;
