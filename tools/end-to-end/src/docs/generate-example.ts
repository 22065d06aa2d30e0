import { join } from "node:path";
import type { Scratch } from "@autofluent/testing/scratch";
import type { Report, Target } from "autofluent";

export interface GeneratedExample {
  /** Each output's files, by their paths in the project. */
  readonly files: Record<string, string>;
  /** Every step, extension method and chain type, those of further entries included. */
  readonly names: string[];
  /** Warnings, and whatever did not compile. */
  readonly problems: string[];
}

function namesIn({ types, extensions }: Report): string[] {
  return [
    ...Object.values(types).flatMap(({ chain, members }) => [chain, ...Object.keys(members)]),
    ...Object.values(extensions?.classes ?? {}).flatMap(({ steps }) => steps),
  ];
}

/** Runs a configuration file in this process, which spares each example the start of a compiler. */
export async function generateExample(
  project: Scratch,
  file: string,
  change = (target: Target): Target => target,
): Promise<GeneratedExample> {
  // Loading the compiler takes seconds, and most pages do not need it.
  const { generate, loadConfig } = await import("autofluent");
  const { cwd, targets } = await loadConfig({ cwd: project.dir, file });
  const outputs = targets.map((target) => ({ out: target.out, ...generate(change(target), { cwd }) }));
  const files = outputs.flatMap(({ out, files }) => [...files].map(([name, text]) => [join(out, name), text] as const));
  const reports = files.filter(([name]) => name.endsWith("report.json"));
  return {
    files: Object.fromEntries(files),
    names: reports.flatMap(([, text]) => namesIn(JSON.parse(text) as Report)),
    problems: outputs.flatMap(({ warnings, leftOut }) => [...warnings, ...leftOut.map(({ reason }) => reason)]),
  };
}

/** The target without the rules that leave something out, to show that it is those rules which do. */
export function withNothingLeftOut({ include: _include, exclude: _exclude, ...target }: Target): Target {
  return { ...target, extend: Boolean(target.extend) };
}
