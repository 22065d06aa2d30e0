import semver from "semver";
import type { PackageJson, Ranges } from "../workspace.js";

/**
 * A package's upstreams, with their versions: the peers that it pins for its own use, and dependencies that it pins
 * for everyone (the generator's compiler, whose declarations are the DOM package's upstream).
 */
export function pinsOf({ dependencies = {}, devDependencies = {}, peerDependencies = {} }: PackageJson): Ranges {
  const peers = Object.entries(devDependencies).filter(([name]) => Object.hasOwn(peerDependencies, name));
  return Object.fromEntries([...Object.entries(dependencies), ...peers].filter(([, range]) => semver.valid(range)));
}

/** Older releases of an upstream that the package's tests install under an alias. */
export function aliasedVersions({ devDependencies = {} }: PackageJson, name: string): string[] {
  const prefix = `npm:${name}@`;
  return Object.values(devDependencies).flatMap((spec) => (spec.startsWith(prefix) ? [spec.slice(prefix.length)] : []));
}

const typesPackageOf = (name: string): string => `@types/${name.replace(/^@(.+)\//, "$1__")}`;

/** Whether one is the `@types` package of the other. */
export const areTwins = (a: string, b: string): boolean => a === typesPackageOf(b) || b === typesPackageOf(a);

/** The first version that may break with this one: the next major, or the next minor before 1.0. */
export function endOfLine(version: string): string {
  const [major, minor] = [semver.major(version), semver.minor(version)];
  return major > 0 ? `${major + 1}.0.0` : `0.${minor + 1}.0`;
}

/** The manifest with new pins, and peer ranges that follow them. */
export function withPins(manifest: PackageJson, pins: Ranges): PackageJson {
  const raised = structuredClone(manifest);
  const { dependencies, devDependencies, peerDependencies } = raised;
  for (const [name, version] of Object.entries(pins)) {
    for (const section of [dependencies, devDependencies]) if (section?.[name]) section[name] = version;
    const range = peerDependencies?.[name];
    if (range) peerDependencies[name] = followPin(range, version, testsOlderRelease(manifest, name));
  }
  return raised;
}

/** Where a package imports a dependency of its pinned dependency, both must go on resolving to one copy. */
export function withSharedRanges(manifest: PackageJson, upstream: string, theirs: Ranges): PackageJson {
  if (!manifest.dependencies?.[upstream]) return manifest;
  const shared = Object.entries(manifest.dependencies).map(([name, range]) => [name, theirs[name] ?? range]);
  return { ...manifest, dependencies: Object.fromEntries(shared) };
}

/** A library and its types share a lower bound, so an alias of either stands for both. */
function testsOlderRelease(manifest: PackageJson, name: string): boolean {
  const together = Object.keys(pinsOf(manifest)).filter((other) => other === name || areTwins(name, other));
  return together.some((other) => aliasedVersions(manifest, other).length > 0);
}

/** Across a breaking release, the lower bound stays only where tests go on showing that it holds. */
function followPin(range: string, version: string, keepsLowerBound: boolean): string {
  if (semver.satisfies(version, range)) return range;
  const lowest = semver.minVersion(range)?.version;
  if (!keepsLowerBound || !lowest) return `^${version}`;
  return range.includes("||") ? `${range} || ^${version}` : `>=${lowest} <${endOfLine(version)}`;
}
