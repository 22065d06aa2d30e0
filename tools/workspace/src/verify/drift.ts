import { existsSync, readdirSync, rmSync } from "node:fs";
import { join, relative } from "node:path";
import { readJson, workspacePackages } from "../catalogue.js";
import { turbo } from "../pnpm.js";
import { Snapshot } from "../snapshot.js";

interface RunSummary {
  readonly tasks: readonly { readonly expandedOutputs: readonly string[] }[];
}

/** Runs `regenerate`, and returns the files that it wrote or that Turbo restored from its cache. */
function regenerate(root: string): Set<string> | undefined {
  const runs = join(root, ".turbo/runs");
  const summaries = () => (existsSync(runs) ? readdirSync(runs).map((name) => join(runs, name)) : []);
  const earlier = new Set(summaries());
  const succeeded = turbo(root, "regenerate", "--summarize", "--output-logs=errors-only");
  const file = summaries().find((each) => !earlier.has(each));
  if (!file) return undefined;
  const { tasks } = readJson<RunSummary>(file);
  rmSync(file);
  return succeeded ? new Set(tasks.flatMap((task) => task.expandedOutputs.map((path) => join(root, path)))) : undefined;
}

/**
 * How the generated code in the work tree differs from what its sources give, one line for each file.
 * The work tree is left as it was, so the check fails until someone regenerates.
 */
export function findDrift(root: string): string[] {
  const regenerated = workspacePackages(root).filter(({ manifest }) => manifest.scripts?.regenerate);
  const before = new Snapshot(regenerated.map(({ folder }) => join(folder, "generated")));
  try {
    const outputs = regenerate(root);
    if (!outputs) return ["Regenerating failed."];
    // Turbo restores cached outputs without deleting other files, so those are found by name.
    const leftovers = before.files.filter((file) => !outputs.has(file));
    const outdated = before.changes().filter((file) => !leftovers.includes(file));
    return [
      ...outdated.map((file) => `${relative(root, file)} is out of date. Run npm start.`),
      ...leftovers.map((file) => `${relative(root, file)} is not generated from anything. Delete it.`),
    ];
  } finally {
    before.restore();
  }
}
