import { readManifest } from "@autofluent/workspace/manifest";
import { allPackages, isGenerated, type Package, publicPackages } from "@autofluent/workspace/packages";
import semver from "semver";
import { writeChangeset } from "../changesets/changeset-files.js";
import { describeChanges } from "../changesets/describe-changes.js";
import { messageOf, ReleaseError } from "../errors.js";
import type { Preparation, Shell } from "../exec.js";
import { code } from "../markdown.js";
import { chooseVersions, type Release } from "./choose-versions.js";
import { type ListReleases, registryReleases } from "./list-releases.js";
import { matchCompiler } from "./match-compiler.js";
import { aliasedIn, pinsOf, withPins } from "./pins.js";
import { type Bump, raisePins } from "./raise-pins.js";

export interface UpdateOptions extends Preparation {
  /** Package names. The default is every package that has an upstream. */
  readonly only?: readonly string[];
  readonly listReleases?: ListReleases;
  readonly onStart?: (name: string) => void;
}

/** What became of one package's upstreams. */
export interface Outcome {
  readonly name: string;
  readonly moves: readonly { readonly name: string; readonly from: string; readonly to: string }[];
  readonly heldBack: readonly string[];
  readonly bumps: readonly Bump[];
  /** Set when the package was left as it was. */
  readonly failure?: string;
}

export async function updateUpstreams(shell: Shell, options: UpdateOptions): Promise<Outcome[]> {
  const node = semver.minVersion(readManifest(shell.cwd).engines?.node ?? "")?.version;
  if (!node || node === "0.0.0") throw new ReleaseError("The root package.json names no Node floor in engines.node.");

  const outcomes: Outcome[] = [];
  for (const pkg of select(publicPackages(shell.cwd), options.only ?? [])) {
    if (shell.signal?.aborted) break;
    options.onStart?.(pkg.name);
    const outcome = await update(shell, pkg, node, options);
    for (const bump of outcome.bumps) record(shell.cwd, outcome, bump);
    outcomes.push(outcome);
  }
  return outcomes;
}

function select(packages: readonly Package[], only: readonly string[]): Package[] {
  const following = packages.filter(({ manifest }) => Object.keys(pinsOf(manifest)).length > 0);
  const names = following.map(({ name }) => name);
  const unknown = only.find((name) => !names.includes(name));
  if (unknown !== undefined) {
    throw new ReleaseError(`${unknown} is not a package with an upstream of its own. These are: ${names.join(", ")}.`);
  }
  return following.filter(({ name }) => only.length === 0 || only.includes(name));
}

async function update(shell: Shell, pkg: Package, node: string, options: UpdateOptions): Promise<Outcome> {
  const { listReleases = registryReleases(shell) } = options;
  const pins = pinsOf(pkg.manifest);
  let outcome: Outcome = { name: pkg.name, moves: [], heldBack: [], bumps: [] };
  try {
    const releases: Record<string, Release[]> = {};
    for (const [name, pin] of Object.entries(pins)) releases[name] = await listReleases(name, pin);
    const candidates = await matchCompiler(pins, releases, node, listReleases);
    // Generating reads only a library's types, whatever Node it needs. The generator's own dependencies do run.
    const { raised, heldBack } = chooseVersions(pins, candidates, isGenerated(pkg) ? undefined : node);
    const moves = Object.entries(raised).map(([name, to]) => ({ name, from: pins[name] ?? "", to }));
    outcome = { ...outcome, moves, heldBack };
    if (moves.length === 0) return outcome;

    const aliased = aliasedIn(allPackages(shell.cwd).map(({ manifest }) => manifest));
    return { ...outcome, bumps: await raisePins(shell, pkg, withPins(pkg.manifest, raised, aliased), options) };
  } catch (error) {
    return { ...outcome, failure: messageOf(error) };
  }
}

export const describeMoves = ({ moves }: Outcome): string =>
  moves.map(({ name, from, to }) => `${code(name)} from ${from} to ${to}`).join(" and ");

function record(root: string, outcome: Outcome, { name, level, changes }: Bump): void {
  const title = [name, ...new Set(outcome.moves.map(({ to }) => to))].join(" ");
  const details = describeChanges(changes) || "The API is the same.";
  writeChangeset(root, title, { name, type: level }, `Move ${describeMoves(outcome)}.\n\n${details}`);
}
