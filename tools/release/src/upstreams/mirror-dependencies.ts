import { type PackageJson, readManifest } from "@autofluent/workspace/manifest";
import { allPackages } from "@autofluent/workspace/packages";
import { pinsOf } from "./pins.js";

const sections = ["dependencies", "devDependencies"] as const;

/**
 * Raises the same pins in every other manifest that had them, and returns those manifests by folder. Tests then keep
 * sharing one copy of a library with its package, and the root keeps the generator's dependencies for git installs.
 */
export function mirrorDependencies(root: string, before: PackageJson, after: PackageJson): Map<string, PackageJson> {
  const specsOf = (manifest: PackageJson) => ({ ...manifest.dependencies, ...manifest.devDependencies });
  const old = specsOf(before);
  const moved = Object.entries(specsOf(after)).filter(([name, spec]) => spec !== old[name]);
  const mirrored = new Map<string, PackageJson>();

  for (const dir of [root, ...allPackages(root).map((pkg) => pkg.folder)]) {
    const manifest = readManifest(dir);
    // A public package moves its own upstreams, with its own peer ranges.
    const own = manifest.private ? {} : pinsOf(manifest);
    for (const [name, spec] of manifest.name === before.name ? [] : moved) {
      for (const ranges of sections.map((section) => manifest[section])) {
        if (!ranges || ranges[name] !== old[name] || name in own) continue;
        ranges[name] = spec;
        mirrored.set(dir, manifest);
      }
    }
  }
  return mirrored;
}
