import { existsSync, readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { readJson } from "../manifest.js";
import { pnpm } from "../pnpm.js";

/** The part of Turbo's summary of one task that is read. */
export interface Task {
  readonly taskId: string;
  /** The files that the task wrote, or that Turbo restored from its cache, from the workspace's root. */
  readonly expandedOutputs: readonly string[] | null;
  readonly cache: { readonly status: "HIT" | "MISS" };
  readonly execution?: { readonly startTime: number; readonly endTime: number };
}

/** Runs Turbo in the foreground, and returns its summary of each task. */
export async function turbo(root: string, ...args: string[]): Promise<{ succeeded: boolean; tasks: Task[] }> {
  const runs = join(root, ".turbo/runs");
  const summaries = () => (existsSync(runs) ? readdirSync(runs).map((name) => join(runs, name)) : []);
  const earlier = new Set(summaries());
  const succeeded = await pnpm(root, "exec", "turbo", "run", ...args, "--summarize");
  const file = summaries().find((each) => !earlier.has(each));
  if (!file) return { succeeded: false, tasks: [] };
  const { tasks } = readJson<{ tasks: Task[] }>(file);
  rmSync(file);
  return { succeeded, tasks };
}

/** How long a task ran, for the summary of `npm test`. */
export function timeOf(task: Task | undefined): string {
  if (!task?.execution) return "not run";
  const { startTime, endTime } = task.execution;
  return task.cache.status === "HIT" ? "cached" : `${Math.round((endTime - startTime) / 1000)} s`;
}
