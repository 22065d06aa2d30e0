import { messageOf, ReleaseError } from "../errors.js";
import type { Env } from "../exec.js";
import { idOf, type PackageJson } from "../workspace.js";

export interface Destination {
  readonly registry: string;
  /** A rehearsal goes to loopback, and npm sees none of the machine's settings. */
  readonly rehearsal: boolean;
}

/** Turbo starts the publishing step, so the destination travels in the environment. */
export const toVariables = ({ registry, rehearsal }: Destination): Env => ({
  RELEASE_REGISTRY: registry,
  RELEASE_REHEARSAL: String(rehearsal),
});

/** There is no default: were the variables ever lost on the way, a rehearsal must not turn into a release. */
export function fromVariables({ RELEASE_REGISTRY: registry, RELEASE_REHEARSAL: rehearsal }: Env): Destination {
  if (!registry || (rehearsal !== "true" && rehearsal !== "false")) {
    throw new ReleaseError("No destination is set. Publish with `npm run release`, or `npm run release:rehearse`.");
  }
  return checkDestination({ registry, rehearsal: rehearsal === "true" });
}

export function checkDestination({ registry, rehearsal }: Destination): Destination {
  if (!URL.canParse(registry)) throw new ReleaseError(`The registry ${JSON.stringify(registry)} is not an address.`);
  const url = new URL(registry.endsWith("/") ? registry : `${registry}/`);
  if (rehearsal && url.hostname !== "127.0.0.1") {
    throw new ReleaseError(`A rehearsal publishes only to 127.0.0.1, not to ${url.host}.`);
  }
  return { registry: url.href, rehearsal };
}

export const packumentUrl = (registry: string, name: string): URL => new URL(name.replace("/", "%2f"), registry);

/** False only if the registry answers that the package or the version does not exist. Other failures throw. */
export async function isPublished({ registry }: Destination, manifest: PackageJson): Promise<boolean> {
  try {
    const response = await fetch(packumentUrl(registry, manifest.name), { signal: AbortSignal.timeout(120_000) });
    const body = await response.text();
    if (response.status === 404) return false;
    if (!response.ok) throw new Error(`status ${response.status}`);
    const { versions = {} } = JSON.parse(body) as { versions?: object };
    return Object.hasOwn(versions, manifest.version);
  } catch (cause) {
    throw new ReleaseError(`Could not ask ${registry} about ${idOf(manifest)}: ${messageOf(cause)}`, { cause });
  }
}
