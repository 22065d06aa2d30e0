// The naming rule, run backwards: from a step's name to what the step does. A compact entry needs nothing else.
import type { Statement, Step } from "./statements.js";

/**
 * The statement of the names that start with `prefix`. In its keys, a `*` stands for the rest of the name: `do` goes
 * with a call of `*`, and `when` with a subscription to `on*Observable`.
 */
export type NameRule = readonly [prefix: string, statement: Statement];

export interface NameTable {
  /** The first that fits a name counts. */
  readonly rules: readonly NameRule[];
  /** The steps that the rules would get wrong. */
  readonly exceptions: Readonly<Record<string, Step>>;
}

/** What the rules make of a name. Those that `await`, `JSON.stringify` and frameworks probe for mean nothing. */
export function stepByRules(name: string, rules: readonly NameRule[]): Step | undefined {
  const rule = rules.find(
    ([prefix]) => !prefix || (name.startsWith(prefix) && /^[A-Z]/.test(name.slice(prefix.length))),
  );
  if (!rule || /^([$_]|then$|toJSON$)/.test(name)) return undefined;
  const [prefix, statement] = rule;
  const words = name.slice(prefix.length);
  const fill = (key: string): string =>
    key === "*" && prefix ? words.charAt(0).toLowerCase() + words.slice(1) : key.split("*").join(words);
  return [{ ...statement, path: statement.path.map(fill), ...("key" in statement && { key: fill(statement.key) }) }];
}
