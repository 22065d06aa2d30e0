import type { Findings, Table, Verdict } from "./section.js";

/** The known cause of a miss, by the verdict's id. */
export type Notes = Readonly<Record<string, string>>;

/** A section's findings, with the machine and the versions that they were measured on. */
export interface Result extends Findings {
  readonly setting: Table;
}

export function printTable([heading = [], ...rows]: Table): string {
  const line = (cells: readonly string[]) => `| ${cells.map((cell) => cell.replaceAll("|", "\\|")).join(" | ")} |`;
  return [heading, heading.map(() => "---"), ...rows].map(line).join("\n");
}

export function printVerdicts(verdicts: readonly Verdict[], notes: Notes): string {
  const rows = verdicts.map(({ measure, target, figure, holds }) => [
    measure,
    target,
    figure,
    holds ? "yes" : "**no**",
  ]);
  const misses = verdicts
    .filter(({ holds }) => !holds)
    .map(
      ({ id, measure }) =>
        `- **${measure}.** ${notes[id] ?? `No cause is recorded under \`${id}\` in tools/measurement/notes.json.`}`,
    );
  const table = printTable([["Measure", "Target", "Figure", "Holds"], ...rows]);
  return misses.length === 0 ? table : `${table}\n\nWhy a target is missed:\n\n${misses.join("\n")}`;
}

const INTRODUCTION = `\`npm run bench\` measures all but the last section and writes this page, so do not edit it.
\`npm run bench -- chains types\` measures those sections and keeps the others; \`--quick\` repeats less and writes nothing.

Each contestant has its own process. Contestants take turns, so a slow moment of the machine falls on all of them, and
a run stops if their results differ. A timing in a running process is the lower decile of many short rounds, and then
the median over several such processes. A timing of a whole command is its lowest CPU time, all threads counted. Sizes
are of esbuild's minified ES module output, gzipped at level 9; 1 kB is 1,000 bytes.`;

/** A row for each setting. Where the sections were measured under several values, each value names its sections. */
function settingsOf(sections: ReadonlyMap<string, Result>): Table {
  const rows = new Map<string, Map<string, string[]>>();
  for (const [name, { setting }] of sections) {
    for (const [key = "", value = ""] of setting.slice(1)) {
      const values = rows.get(key) ?? new Map<string, string[]>();
      rows.set(key, values.set(value, [...(values.get(value) ?? []), `\`${name}\``]));
    }
  }
  const cellOf = (values: Map<string, string[]>) =>
    Array.from(values, ([value, names]) => (values.size > 1 ? `${value} (${names.join(", ")})` : value)).join("; ");
  return [["Setting", "Value"], ...Array.from(rows, ([key, values]) => [key, cellOf(values)])];
}

/** The whole of docs/benchmarks.md. `sections` has each section's findings under the name that runs it alone. */
export function printPage(sections: ReadonlyMap<string, Result>, notes: Notes): string {
  const verdicts = [...sections.values()].flatMap((findings) => findings.verdicts);
  const details = [...sections].flatMap(([name, { title, method, tables }]) => [
    `## ${title}`,
    `Section \`${name}\`. ${method}`,
    ...tables.map(printTable),
  ]);
  const parts = [
    "# Benchmarks",
    printVerdicts(verdicts, notes),
    "## Method",
    INTRODUCTION,
    printTable(settingsOf(sections)),
    ...details,
  ];
  return `${parts.join("\n\n")}\n`;
}
