// Builds the table from which `compact.js` works out what a step does from its name. A rule covers a family of names,
// such as "`doX` calls `o.x()`". Every name is tested with the function that `compact.js` runs, and is listed as an
// exception if the rules give the wrong statement.
import { type NameRule, type Row, rowOf, rowsByRules, type Step } from "fluent-extensions/definitions";

type Steps = readonly (readonly [name: string, rows: readonly Row[]])[];

export interface NameTable {
  readonly rules: readonly NameRule[];
  readonly exceptions: Steps;
}

/** How many exceptions a rule must replace to be kept. A rule takes about as many bytes as one exception. */
const LEAST_GAIN = 2;

const isSame = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b);

const fits = (rules: readonly NameRule[], [name, rows]: Steps[number]): boolean =>
  isSame(rowsByRules(name, rules), rows);

/**
 * The rule with the shortest prefix that explains a step's name. `doClassListAdd` gives "`doClassListX` calls
 * `o.classList.x()`".
 */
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

/**
 * The rules that the steps' names follow, the most common first. They are derived from the names, so custom prefixes
 * work too.
 */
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
    // Longer prefixes are tried first, so a new rule can also break names: `position` + `Y` explains `o.position.y`,
    // but is wrong for the property `positionNode`. A rule is kept only for its net gain.
    const tried = [...rules, rule].sort(([a], [b]) => b.length - a.length);
    const affected = steps.filter(([name]) => name.startsWith(rule[0]));
    const fitting = (list: readonly NameRule[]): number => affected.filter((entry) => fits(list, entry)).length;
    if (fitting(tried) - fitting(rules) >= LEAST_GAIN) rules = tried;
  }
  return { rules, exceptions: steps.filter((entry) => !fits(rules, entry)) };
}
