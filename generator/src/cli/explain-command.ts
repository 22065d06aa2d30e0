import path from "node:path";
import { entryTargets } from "../config/entries.js";
import { findConfig, loadConfig } from "../config/load-config.js";
import type { Target } from "../config/target.js";
import { AutoFluentError } from "../errors.js";
import { generate } from "../generate.js";
import { explain, type Explanation } from "./explain.js";
import { withProgress } from "./progress.js";
import { exitCodes, reportingErrors, say, sayJson } from "./terminal.js";

export interface ExplainFlags {
  readonly config?: string;
  readonly json?: boolean;
}

/**
 * The target to explain: the configured one that has these inputs, so that its rules apply, or else a new one without
 * rules.
 */
async function targetFor(inputs: readonly string[], flags: ExplainFlags): Promise<{ cwd: string; target: Target }> {
  const cwd = process.cwd();
  const config = flags.config || findConfig(cwd) ? await loadConfig({ cwd, file: flags.config }) : undefined;
  const outputs = config?.targets.flatMap((each) => [
    { ...each, entries: undefined },
    ...entryTargets(each).map(([, entry]) => entry),
  ]);
  const has = (target: Target, input: string): boolean =>
    [target.input]
      .flat()
      .some((name) => name === input || path.resolve(config?.cwd ?? cwd, name) === path.resolve(input));
  const target = outputs?.find((each) => inputs.every((input) => has(each, input)));
  if (config && target) return { cwd: config.cwd, target };
  if (flags.config) throw new AutoFluentError(`No target of ${flags.config} has the input ${inputs.join(" and ")}.`);
  return { cwd, target: { input: inputs, out: "generated" } };
}

function linesOf({ type, chain, reason, members, skipped }: Explanation): string[] {
  if (chain === undefined) return [`${type} has no chain: ${reason}`];
  return [
    ...members.flatMap(({ name, from, signatures, statement, deprecated }) => [
      `${type}.${from} became ${chain}.${name}`,
      ...signatures.map((signature) => `  ${name}${signature}`),
      `  means: ${statement}`,
      ...(deprecated ? [`  deprecated: ${deprecated}`] : []),
    ]),
    ...skipped.map((skip) => `${type}.${skip.member} was left out: ${skip.reason}`),
    ...(members.length + skipped.length === 0 ? [`${chain} has only the core verbs.`] : []),
  ];
}

export function explainCommand(inputs: readonly string[], query: string, flags: ExplainFlags): Promise<number> {
  return reportingErrors(flags.json, async () => {
    const input = inputs.join(", ");
    const { cwd, target } = await targetFor(inputs, flags);
    const explanation = explain(
      withProgress(input, (onProgress) => generate(target, { cwd, onProgress })),
      query,
      input,
    );
    if (flags.json) sayJson({ ok: true, ...explanation });
    else say(linesOf(explanation).join("\n"));
    return exitCodes.ok;
  });
}
