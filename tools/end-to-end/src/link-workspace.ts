import { join } from "node:path";
import type { Scratch } from "@autofluent/testing/scratch";
import { catalogue, type Package, allPackages } from "@autofluent/workspace/packages";

/** Makes every public package importable in `project`, along with the libraries that those are tested with. */
export function linkWorkspace(project: Scratch): Scratch {
  const published = allPackages().filter(({ manifest }) => !manifest.private);
  const installed = (field: "peerDependencies" | "devDependencies") => (owner: Package) =>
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
