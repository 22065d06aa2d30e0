import type { Ranges } from "@autofluent/workspace/manifest";
import semver from "semver";
import { areLibraryAndTypes, endOfLine } from "./pins.js";

export interface Release {
  readonly version: string;
  readonly engines?: { readonly node?: string };
  readonly deprecated?: string;
  readonly dependencies?: Ranges;
  readonly devDependencies?: Ranges;
}

export interface Choice {
  /** The pins that move, with their new versions. */
  readonly raised: Ranges;
  /** Why a newer release was not taken, one sentence for each upstream. */
  readonly heldBack: readonly string[];
}

/** Picks the newest stable release of each upstream. With `node`, it has to run on that Node. No pin ever goes down. */
export function chooseVersions(pins: Ranges, releases: Record<string, readonly Release[]>, node?: string): Choice {
  const newer = (name: string, pin: string) =>
    (releases[name] ?? [])
      .filter(({ version, deprecated }) => semver.gt(version, pin) && !semver.prerelease(version) && !deprecated)
      .sort((a, b) => semver.rcompare(a.version, b.version));
  const runs = ({ engines }: Release) =>
    !node || !semver.validRange(engines?.node) || semver.satisfies(node, engines?.node ?? "");
  const usable = (name: string, pin: string) => [
    ...newer(name, pin)
      .filter(runs)
      .map(({ version }) => version),
    pin,
  ];

  const raised: Ranges = {};
  const heldBack: string[] = [];
  for (const [name, pin] of Object.entries(pins)) {
    const partner = partnerOf(name, pins);
    const lines = partner && usable(...partner).map(endOfLine);
    const chosen = usable(name, pin).find((version) => !lines || lines.includes(endOfLine(version))) ?? pin;
    if (chosen !== pin) raised[name] = chosen;

    const [newest] = newer(name, chosen);
    if (!newest) continue;
    const reason = runs(newest) ? `has no matching ${partner?.[0]}` : `needs Node ${newest.engines?.node}`;
    heldBack.push(`${name} ${newest.version} ${reason}`);
  }
  return { raised, heldBack };
}

/** A library and its `@types` package that are numbered alike move together: else the types describe other code. */
function partnerOf(name: string, pins: Ranges): [name: string, pin: string] | undefined {
  return Object.entries(pins).find(
    ([other, pin]) => areLibraryAndTypes(name, other) && endOfLine(pin) === endOfLine(pins[name] ?? pin),
  );
}
