// Turbo starts tasks in no useful order, so a long suite can come last and leave the other cores waiting. The suites are
// therefore dealt into three lanes of about equal length, each with a Turbo of its own.
import { availableParallelism } from "node:os";
import { startTurbo } from "../pnpm.js";

const LONG_LANES = [
  ["@autofluent/release", "autofluent"],
  ["@autofluent/conformance", "@autofluent/workspace", "@autofluent/end-to-end"],
];

/** The packages that run one after another. The last lane has all that are not listed. */
export function lanesOf(names: readonly string[]): string[][] {
  const long = LONG_LANES.map((lane) => lane.filter((name) => names.includes(name)));
  const others = names.filter((name) => !long.flat().includes(name));
  return [...long, others].filter((lane) => lane.length > 0);
}

/** Runs the packages' tests, and tells whether all passed. */
export async function testInLanes(root: string, names: readonly string[]): Promise<boolean> {
  const lanes = lanesOf(names);
  // One worker more than there are cores fills the time that another waits. Any more only slow each other down.
  const workers = Math.ceil((availableParallelism() + 1) / lanes.length);
  const env = { VITEST_MAX_WORKERS: String(Math.min(workers, 4)) };
  const flags = [
    `--concurrency=${Math.ceil(workers / 2)}`,
    "--continue",
    "--log-order=grouped",
    "--output-logs=new-only",
  ];
  const runs = lanes.map((lane) => startTurbo(root, env, "test", ...flags, ...lane.map((name) => `--filter=${name}`)));
  return (await Promise.all(runs)).every(Boolean);
}
