import { join } from "node:path";
import { stripVTControlCharacters } from "node:util";
import { run } from "@autofluent/testing/run";
import { workspaceRoot } from "@autofluent/testing/scratch";
import { duration } from "../figures.js";
import type { Section } from "../section.js";

/** Reads the summary that Turbo ends with. */
export function cacheHits(output: string): { cached: number; total: number } {
  const summary = /Cached:\s+(\d+) cached, ([1-9]\d*) total/.exec(stripVTControlCharacters(output));
  if (!summary) throw new Error(`The output has no summary of Turbo's tasks:\n${output}`);
  return { cached: Number(summary[1]), total: Number(summary[2]) };
}

export const cache: Section = async () => {
  // The `start` script itself: npm is no executable on every system.
  const start = () => run(process.execPath, [join(workspaceRoot, "tools/with-pnpm.mjs"), "main"]);
  await start();
  const began = performance.now();
  const { cached, total } = cacheHits(await start());
  return {
    title: "Starting again",
    method: "`npm start` runs twice. The figures are those of the second run, from Turbo's summary and the clock.",
    tables: [
      [
        ["Command", "Elapsed"],
        ["`npm start`, nothing changed", duration(performance.now() - began)],
      ],
    ],
    verdicts: [
      {
        id: "cache",
        measure: "`npm start` with nothing changed",
        target: "all cache hits",
        figure: `${cached} of ${total}`,
        holds: cached === total,
      },
    ],
  };
};
