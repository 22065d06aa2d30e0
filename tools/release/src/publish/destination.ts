import { idOf, type PackageJson } from "@autofluent/workspace/manifest";
import { messageOf, ReleaseError } from "../errors.js";
import type { Env } from "../exec.js";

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

export interface ListedVersion {
  readonly dist?: { readonly tarball?: string };
  readonly repository?: { readonly url?: string };
  readonly _npmUser?: { readonly trustedPublisher?: object };
}

/** What a registry says of a package. */
export interface Listing {
  readonly versions: Readonly<Record<string, ListedVersion>>;
  readonly "dist-tags"?: { readonly latest?: string };
  readonly maintainers?: readonly { readonly name: string }[];
}

/** It has no versions only if the registry answers that there are none. Other failures throw. */
export async function readListing(registry: string, manifest: PackageJson, accept = "*/*"): Promise<Listing> {
  try {
    const options = { headers: { accept }, signal: AbortSignal.timeout(120_000) };
    const response = await fetch(packumentUrl(registry, manifest.name), options);
    const body = await response.text();
    if (response.status === 404) return { versions: {} };
    if (!response.ok) throw new Error(`status ${response.status}`);
    return { versions: {}, ...(JSON.parse(body) as Partial<Listing>) };
  } catch (cause) {
    throw new ReleaseError(`Could not ask ${registry} about ${idOf(manifest)}: ${messageOf(cause)}`, { cause });
  }
}

export const isNew = ({ versions }: Listing): boolean => Object.keys(versions).length === 0;

export async function isPublished({ registry }: Destination, manifest: PackageJson): Promise<boolean> {
  return Object.hasOwn((await readListing(registry, manifest)).versions, manifest.version);
}
