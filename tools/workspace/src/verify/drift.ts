import { join, relative } from "node:path";
import { allPackages } from "../packages.js";
import { Snapshot } from "../snapshot.js";
import { turbo } from "./turbo.js";

/**
 * How the generated code in the work tree differs from what its sources give, one line for each file.
 * The work tree is left as it was, so the check fails until someone regenerates.
 */
export async function findDrift(root: string): Promise<string[]> {
  const regenerated = allPackages(root).filter(({ manifest }) => manifest.scripts?.regenerate);
  const before = new Snapshot(regenerated.map(({ folder }) => join(folder, "generated")));
  try {
    const { succeeded, tasks } = await turbo(root, "regenerate", "--output-logs=errors-only");
    if (!succeeded) return ["Regenerating failed."];
    const outputs = new Set(tasks.flatMap((task) => task.expandedOutputs ?? []).map((path) => join(root, path)));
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
