// Checks that a peer range covers the versions that are tested, and no others.
import type { PackageJson } from "@autofluent/workspace/manifest";
import semver from "semver";

/** The first version that may break with this one. */
const nextLine = (version: string): string =>
  semver.inc(version, semver.major(version) > 0 ? "major" : "minor") ?? version;

/** `olderTested` lists the releases of a peer that are tested besides the pinned one. */
export function peerFaults(manifest: PackageJson, olderTested: (peer: string) => readonly string[]): string[] {
  const { peerDependencies: peers = {}, devDependencies: pins = {} } = manifest;
  const meta = manifest.peerDependenciesMeta as Record<string, { optional?: boolean }> | undefined;
  return Object.entries(peers).flatMap(([peer, range]) => {
    const pin = semver.valid(pins[peer]);
    if (!pin) return [`${peer} is not pinned for the tests`];
    const older = olderTested(peer).toSorted(semver.compare);
    const lowest = semver.minVersion(range)?.version;
    const isTypes = peer.startsWith("@types/");
    // A platform's types, such as @types/node, get no upper bound: nearly every project has them, often the newest.
    const isPlatform = isTypes && Object.keys(peers).every((other) => other.startsWith("@types/"));
    // With no older release to test, the range starts at the pin, or at an earlier pin that was tested in its day.
    const startsRight = older[0] ? lowest === older[0] : range === `^${lowest}`;
    return [
      ...[...older, pin].map((tested) => !semver.satisfies(tested, range) && `leaves out the tested ${tested}`),
      !startsRight && `does not start at the oldest tested release, ${older[0] ?? pin}`,
      !isPlatform && semver.intersects(range, `>=${nextLine(pin)}`) && `goes beyond the line of ${pin}`,
      isTypes && !meta?.[peer]?.optional && "is not optional, though JavaScript users have no need of it",
    ].flatMap((fault) => (fault ? `${peer}@${range} ${fault}` : []));
  });
}
