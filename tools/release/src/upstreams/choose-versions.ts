import semver from "semver";
import type { Ranges } from "../workspace.js";
import { areTwins, endOfLine } from "./pins.js";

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

/** Picks the newest stable release of each upstream that runs on our oldest Node. No pin ever goes down. */
export function chooseVersions(pins: Ranges, releases: Record<string, readonly Release[]>, node: string): Choice {
  const newer = (name: string, pin: string) =>
    (releases[name] ?? [])
      .filter(({ version, deprecated }) => semver.gt(version, pin) && !semver.prerelease(version) && !deprecated)
      .sort((a, b) => semver.rcompare(a.version, b.version));
  const runs = ({ engines }: Release) =>
    !semver.validRange(engines?.node) || semver.satisfies(node, engines?.node ?? "");
  const usable = (name: string, pin: string) => [
    ...newer(name, pin)
      .filter(runs)
      .map(({ version }) => version),
    pin,
  ];

  const raised: Ranges = {};
  const heldBack: string[] = [];
  for (const [name, pin] of Object.entries(pins)) {
    const twin = twinOf(name, pins);
    const lines = twin && usable(...twin).map(endOfLine);
    const chosen = usable(name, pin).find((version) => !lines || lines.includes(endOfLine(version))) ?? pin;
    if (chosen !== pin) raised[name] = chosen;

    const [newest] = newer(name, chosen);
    if (!newest) continue;
    const reason = runs(newest) ? `has no matching ${twin?.[0]}` : `needs Node ${newest.engines?.node}`;
    heldBack.push(`${name} ${newest.version} ${reason}`);
  }
  return { raised, heldBack };
}

/** A library and its `@types` package that are numbered alike move together: else the types describe other code. */
function twinOf(name: string, pins: Ranges): [name: string, pin: string] | undefined {
  return Object.entries(pins).find(
    ([other, pin]) => areTwins(name, other) && endOfLine(pin) === endOfLine(pins[name] ?? pin),
  );
}
