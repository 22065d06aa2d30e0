import type { Ranges } from "@autofluent/workspace/manifest";
import semver from "semver";
import { chooseVersions, type Release } from "./choose-versions.js";
import type { ListReleases } from "./list-releases.js";

type Releases = Record<string, readonly Release[]>;

/**
 * The generator reads the libraries of `typescript` with the compiler inside ts-morph. The two have to match,
 * so `typescript` may move only within the minor release that the new ts-morph bundles.
 */
export async function matchCompiler(pins: Ranges, all: Releases, node: string, list: ListReleases): Promise<Releases> {
  if (!pins["ts-morph"] || !pins.typescript) return all;
  const next = chooseVersions(pins, all, node).raised["ts-morph"] ?? pins["ts-morph"];
  const range = all["ts-morph"]?.find(({ version }) => version === next)?.dependencies?.["@ts-morph/common"];
  const lowest = range && semver.minVersion(range)?.version;
  const common = lowest
    ? (await list("@ts-morph/common", lowest)).find(({ version }) => version === lowest)
    : undefined;
  const bundled = semver.coerce(common?.devDependencies?.typescript)?.version;
  const typescript = all.typescript?.filter(({ version }) => bundled && semver.satisfies(version, `~${bundled}`));
  return { ...all, typescript: typescript ?? [] };
}
