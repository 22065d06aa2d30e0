import type { PackageJson, Ranges } from "@autofluent/workspace/manifest";
import semver from "semver";

/**
 * A package's upstreams, with their versions: the peers that it pins for its own use, and dependencies that it pins
 * for everyone (the generator's compiler, whose declarations are the DOM package's upstream).
 */
export function pinsOf({ dependencies = {}, devDependencies = {}, peerDependencies = {} }: PackageJson): Ranges {
  const peers = Object.entries(devDependencies).filter(([name]) => Object.hasOwn(peerDependencies, name));
  return Object.fromEntries([...Object.entries(dependencies), ...peers].filter(([, range]) => semver.valid(range)));
}

/** The packages that tests install a further release of, under an alias such as `npm:three@0.177.0`. */
export function aliasedIn(manifests: readonly PackageJson[]): string[] {
  const specs = manifests.flatMap(({ devDependencies = {} }) => Object.values(devDependencies));
  return specs.flatMap((spec) => /^npm:(.+)@/.exec(spec)?.[1] ?? []);
}

const typesPackageOf = (name: string): string => `@types/${name.replace(/^@(.+)\//, "$1__")}`;

/** Whether one is the `@types` package of the other. */
export const areLibraryAndTypes = (a: string, b: string): boolean => a === typesPackageOf(b) || b === typesPackageOf(a);

/** The first version that may break with this one: the next major, or the next minor before 1.0. */
export function endOfLine(version: string): string {
  const [major, minor] = [semver.major(version), semver.minor(version)];
  return major > 0 ? `${major + 1}.0.0` : `0.${minor + 1}.0`;
}

/** The manifest with new pins, and peer ranges that follow them. */
export function withPins(manifest: PackageJson, pins: Ranges, aliased: readonly string[]): PackageJson {
  const raised = structuredClone(manifest);
  const { dependencies, devDependencies, peerDependencies } = raised;
  for (const [name, version] of Object.entries(pins)) {
    for (const section of [dependencies, devDependencies]) if (section?.[name]) section[name] = version;
    const range = peerDependencies?.[name];
    // A library and its types share a lower bound, so testing an old version of either counts for both.
    const isTested = aliased.some((other) => other === name || areLibraryAndTypes(name, other));
    if (range) peerDependencies[name] = followPin(range, version, isTested);
  }
  return raised;
}

/** After a breaking release, a peer range keeps its lower bound only if the tests still install that older version. */
function followPin(range: string, version: string, keepsLowerBound: boolean): string {
  if (semver.satisfies(version, range)) return range;
  const lowest = semver.minVersion(range)?.version;
  if (!keepsLowerBound || !lowest) return `^${version}`;
  return range.includes("||") ? `${range} || ^${version}` : `>=${lowest} <${endOfLine(version)}`;
}
