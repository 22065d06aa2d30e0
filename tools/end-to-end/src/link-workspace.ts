import { join } from "node:path";
import { catalogue, type WorkspacePackage, workspacePackages } from "@autofluent/workspace/catalogue";
import type { Scratch } from "@autofluent/testing/scratch";

/** Makes every public package importable in `project`, along with the libraries that those are tested with. */
export function linkWorkspace(project: Scratch): Scratch {
  const published = workspacePackages().filter(({ manifest }) => !manifest.private);
  const installed = (field: "peerDependencies" | "devDependencies") => (owner: WorkspacePackage) =>
    Object.keys(owner.manifest[field] ?? {})
      .filter((name) => owner.manifest.devDependencies?.[name])
      .map((name) => [name, join(owner.folder, "node_modules", name)] as const);
  // Later entries win, so a library is the same copy that its chains were generated from.
  const links = new Map([
    ...published.flatMap(installed("devDependencies")),
    ...catalogue().flatMap(installed("peerDependencies")),
    ...published.map(({ manifest, folder }) => [manifest.name, folder] as const),
  ]);
  for (const [name, folder] of links) project.link(name, folder);
  return project;
}
