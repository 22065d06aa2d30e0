// Finds the table from which a compact entry makes its steps. Each name is run backwards through the rules, by the very
// function that the entry uses, and is listed as an exception unless that gives its step.
import { type NameRule, type Row, rowOf, rowsByRules, type Step } from "fluent-extensions/definitions";

type Steps = readonly (readonly [name: string, rows: readonly Row[]])[];

export interface NameTable {
  readonly rules: readonly NameRule[];
  readonly exceptions: Steps;
}

/** A rule weighs about as much as an exception, so it has to replace several. */
const LEAST_GAIN = 2;

const isSame = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b);

const fits = (rules: readonly NameRule[], [name, rows]: Steps[number]): boolean =>
  isSame(rowsByRules(name, rules), rows);

/** The rule with the shortest prefix that gives a step. For `doClassListAdd`, `doClassList` calls `classList.*`. */
function ruleOf(name: string, rows: readonly Row[]): NameRule | undefined {
  const [operation, ...keys] = rows[0] as Row;
  for (const { index } of name.matchAll(/^|(?=[A-Z])/g)) {
    const words = name.slice(index);
    const opened = keys.map((key) => (key.toLowerCase() === words.toLowerCase() ? "*" : key.replace(words, "*")));
    const rule: NameRule = [name.slice(0, index), operation, ...opened];
    if (!isSame(opened, keys) && fits([rule], [name, rows])) return rule;
  }
  return undefined;
}

/** The rules that the names follow, the most common first. Reading them off the names covers every target's prefixes. */
function candidateRules(steps: Steps): NameRule[] {
  const uses = new Map<string, { rule: NameRule; count: number }>();
  for (const [name, rows] of steps) {
    const rule = ruleOf(name, rows);
    const key = JSON.stringify(rule);
    if (rule) uses.set(key, { rule, count: (uses.get(key)?.count ?? 0) + 1 });
  }
  return [...uses.values()]
    .sort((a, b) => b.count - a.count)
    .flatMap(({ rule, count }) => (count < LEAST_GAIN ? [] : [rule]));
}

export function nameTableOf(all: ReadonlyMap<string, Step>): NameTable {
  const steps: Steps = Array.from(all, ([name, step]) => [name, step.map(rowOf)]);
  let rules: readonly NameRule[] = [];
  for (const rule of candidateRules(steps)) {
    // A longer prefix goes first, and can take names away from a shorter one: `positionY` is nested, `positionNode` is not.
    const tried = [...rules, rule].sort(([a], [b]) => b.length - a.length);
    const affected = steps.filter(([name]) => name.startsWith(rule[0]));
    const fitting = (list: readonly NameRule[]): number => affected.filter((entry) => fits(list, entry)).length;
    if (fitting(tried) - fitting(rules) >= LEAST_GAIN) rules = tried;
  }
  return { rules, exceptions: steps.filter((entry) => !fits(rules, entry)) };
}
