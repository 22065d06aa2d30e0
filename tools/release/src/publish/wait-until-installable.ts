import { setTimeout as sleep } from "node:timers/promises";
import { idOf, type PackageJson } from "@autofluent/workspace/manifest";
import { messageOf, ReleaseError } from "../errors.js";
import type { Shell } from "../exec.js";
import { readListing } from "./destination.js";

const defaultMinutes = 30;
const longestPause = 15_000;
/** A registry that fails this often in a row is down, which no wait for a scan will mend. */
const mostFailures = 5;

/** The time at which a wait that starts now gives up. */
export function waitDeadline({ env }: Shell): number {
  const minutes = Number(env.RELEASE_WAIT_MINUTES || defaultMinutes);
  if (Number.isFinite(minutes) && minutes >= 0) return Date.now() + minutes * 60_000;
  throw new ReleaseError(`RELEASE_WAIT_MINUTES must be a number of minutes, not "${env.RELEASE_WAIT_MINUTES}".`);
}

/** npm scans a version for some minutes after it has accepted it. The result is false if the deadline came first. */
export async function waitUntilInstallable(
  { signal }: Shell,
  manifest: PackageJson,
  registry: string,
  deadline: number,
): Promise<boolean> {
  for (let attempt = 0, failures = 0; ; attempt++) {
    try {
      if (await isInstallable(manifest, registry)) return true;
      failures = 0;
    } catch (error) {
      if (++failures === mostFailures) throw new ReleaseError(messageOf(error), { cause: error });
    }
    if (Date.now() >= deadline) return false;
    if (attempt === 0) console.log(`Waiting until ${idOf(manifest)} can be installed, as npm scans each new version.`);
    await sleep(Math.min(250 * 2 ** attempt, longestPause, deadline - Date.now()), undefined, { signal });
  }
}

/** Asks what an install asks. The short listing and the tarball are cached apart, so either may be the last to come. */
async function isInstallable(manifest: PackageJson, registry: string): Promise<boolean> {
  const { versions } = await readListing(registry, manifest, "application/vnd.npm.install-v1+json, */*;q=0.8");
  const tarball = versions[manifest.version]?.dist?.tarball;
  if (!tarball) return false;
  try {
    const response = await fetch(tarball, { signal: AbortSignal.timeout(120_000) });
    await response.body?.cancel();
    return response.ok;
  } catch (cause) {
    throw new ReleaseError(`Could not download ${tarball}: ${messageOf(cause)}`, { cause });
  }
}
