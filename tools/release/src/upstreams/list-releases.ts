import { parseJson } from "@autofluent/workspace/manifest";
import semver from "semver";
import { exec, type Shell } from "../exec.js";
import type { Release } from "./choose-versions.js";

export type ListReleases = (name: string, pin: string) => Promise<Release[]>;

/** Asks npm, so that the machine's registry settings apply. What lies beyond the `latest` tag is not released yet. */
export function registryReleases(shell: Shell): ListReleases {
  return async (name, pin) => {
    // With `name` among the fields, npm prints objects even where a release has none of the others.
    const fields = ["name", "version", "engines", "deprecated", "dependencies", "devDependencies", "dist-tags.latest"];
    const text = await exec({ ...shell, verbose: false }, "npm", "view", `${name}@>=${pin}`, ...fields, "--json");
    type Viewed = Release & { "dist-tags.latest"?: string };
    const releases = [parseJson<Viewed | Viewed[]>(text || "[]", `npm's answer about ${name}`)].flat();
    return releases.filter((release) => semver.lte(release.version, release["dist-tags.latest"] ?? release.version));
  };
}
