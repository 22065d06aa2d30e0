// The hints printed after a run: how to import the output, why a member was skipped, and how to get more steps.
import type { Outcome } from "./outcome.js";

/** Where the targets came from: the command line, or a configuration file with its `--config` flag. */
export interface Invocation {
  readonly isConfigured: boolean;
  readonly config?: string;
}

const asArgument = (text: string): string => (/^[\w@./:-]+$/.test(text) ? text : JSON.stringify(text));

function importLines({ out, report }: Outcome): string[] {
  const specifier = (name: string) =>
    JSON.stringify(out === "." ? `./${name}` : `${out.startsWith("../") ? "" : "./"}${out}/${name}`);
  return [
    `import { fluent } from ${specifier("index.js")};`,
    ...(report.extensions ? [`import ${specifier("extend.js")};`] : []),
  ];
}

function skipLines({ input, out, report }: Outcome, { config, isConfigured }: Invocation): string[] {
  const [mostSkipped] = Object.entries(report.types)
    .flatMap(([name, { skipped }]) => (skipped && /^[\w.]+$/.test(name) ? { name, count: skipped.length } : []))
    .sort((a, b) => b.count - a.count);
  if (report.totals.skipped === 0 && Object.keys(report.skippedTypes).length === 0) return [];
  const all = `Each skip and its reason is in ${out}/report.json.`;
  if (!mostSkipped) return [all];
  // For a configured target, the first input is enough for `explain` to find it.
  const words = [
    ...(isConfigured ? input.slice(0, 1) : input),
    mostSkipped.name,
    ...(config === undefined ? [] : ["--config", config]),
  ];
  return [`${all} For one type: npx autofluent explain ${words.map(asArgument).join(" ")}`];
}

export const nextSteps = (outcome: Outcome, invocation: Invocation): string[] => [
  ...importLines(outcome),
  ...skipLines(outcome, invocation),
  ...outcome.suggestions,
];
