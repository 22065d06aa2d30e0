import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { type PackageJson, type Ranges, readManifest } from "@autofluent/workspace/manifest";
import type { Package } from "@autofluent/workspace/packages";
import semver from "semver";
import { ReleaseError } from "../errors.js";
import { type Addition, type Project, sectionOf, specIn } from "./project.js";

/** The libraries and `@types` packages that `packages` need and the project lacks. */
export function choosePeers(project: Project, packages: readonly Package[]): Addition[] {
  const additions = new Map<string, Addition>();
  for (const pkg of packages) {
    const needed = { ...nodeTypes(pkg), ...peersOfLibraries(pkg), ...pkg.manifest.peerDependencies };
    for (const [name, range] of Object.entries(needed)) {
      if (packages.some((other) => other.name === name)) continue;
      const isTypes = name.startsWith("@types/");
      const own = specIn(project, name);
      if (own !== undefined && semver.validRange(own) && !semver.intersects(own, range)) {
        throw new ReleaseError(`${pkg.name} needs ${name} ${range}, and the project has ${own}.`);
      }
      if (own !== undefined || (!isTypes && pkg.manifest.peerDependenciesMeta?.[name]?.optional)) continue;
      const tested = pkg.manifest.devDependencies?.[name];
      const candidates = [isTypes && matchingTypes(project, pkg, name), tested && `^${tested}`];
      const spec = candidates.find((each) => each && semver.validRange(each) && semver.subset(each, range)) || range;
      additions.set(name, { name, spec, section: isTypes ? "devDependencies" : sectionOf(pkg.name) });
    }
  }
  return [...additions.values()];
}

/** Some libraries' declarations need Node's types, which are no peer of the package. */
function nodeTypes({ folder }: Package): Ranges {
  const file = join(folder, "generated", "index.d.ts");
  const isNeeded = existsSync(file) && readFileSync(file, "utf8").includes('/// <reference types="node" />');
  return isNeeded ? { "@types/node": "*" } : {};
}

/** A library's own peers, such as `@babylonjs/core` for `@babylonjs/gui`, where the package is tested with them. */
function peersOfLibraries({ folder, manifest }: Package): Ranges {
  const peers = Object.keys(manifest.peerDependencies ?? {}).flatMap((library) => {
    const { peerDependencies = {}, peerDependenciesMeta } = installedIn(folder, library) ?? {};
    return Object.entries(peerDependencies).filter(([name]) => !peerDependenciesMeta?.[name]?.optional);
  });
  return Object.fromEntries(peers.filter(([name]) => manifest.devDependencies?.[name]));
}

function installedIn(parent: string, name: string): PackageJson | undefined {
  const folder = join(parent, "node_modules", name);
  return existsSync(join(folder, "package.json")) ? readManifest(folder) : undefined;
}

/** The types of the release that the project uses, where they are numbered as their library is. */
function matchingTypes(project: Project, { manifest }: Package, types: string): string | undefined {
  const library = types.slice("@types/".length).replace(/^(.+)__/, "@$1/");
  if (library === "node") return `^${semver.major(process.version)}.0.0`;
  // An extension names its host there, as in `"engines": { "vscode": "^1.120.0" }`.
  const host = project.manifest.engines?.[library];
  if (host) return minorRange(host);
  const [tested, testedTypes] = [library, types].map((name) => minorRange(manifest.devDependencies?.[name]));
  if (tested !== testedTypes) return undefined;
  return minorRange(installedIn(project.dir, library)?.version ?? specIn(project, library));
}

/** `~0.180.0` for `0.180.2` or `^0.180.2`. */
function minorRange(spec?: string): string | undefined {
  const version = spec && semver.validRange(spec) ? semver.minVersion(spec) : undefined;
  return version ? `~${version.major}.${version.minor}.0` : undefined;
}
