import { idOf, type PackageJson } from "@autofluent/workspace/manifest";
import { publicPackages } from "@autofluent/workspace/packages";
import { dependenciesOf } from "../choose-packages.js";
import { messageOf, ReleaseError } from "../errors.js";
import type { Shell } from "../exec.js";
import { waitDeadline, waitUntilInstallable } from "./wait-until-installable.js";

export type Npm = (...args: string[]) => Promise<unknown>;

/** Flags outrank all other configuration, but a scope's registry outranks the plain one. */
export function registryFlags(registry: string, name = ""): string[] {
  const scope = /^(@[^/]+)\//.exec(name)?.[1];
  return [`--registry=${registry}`, ...(scope ? [`--${scope}:registry=${registry}`] : [])];
}

/** Keeps a package back for as long as its users could not install its dependencies. */
export async function waitForDependencies(shell: Shell, manifest: PackageJson, registry: string): Promise<void> {
  const deadline = waitDeadline(shell);
  for (const { manifest: dependency } of dependenciesOf({ manifest }, publicPackages(shell.cwd))) {
    if (await waitUntilInstallable(shell, dependency, registry, deadline)) continue;
    throw new ReleaseError(
      `${idOf(manifest)} was not sent, because ${idOf(dependency)} still cannot be installed from ${registry}. ` +
        "npm may be scanning it or holding it, or it was never sent. Run this again once it can be installed.",
    );
  }
}

/** Publishes the folder that `npm` runs in. The result is false if the registry had been sent that version before. */
export async function sendVersion(npm: Npm, { name }: PackageJson, registry: string): Promise<boolean> {
  try {
    await npm("publish", "--access=public", "--loglevel=warn", ...registryFlags(registry, name));
    return true;
  } catch (error) {
    // The registry does not list a version that it is still scanning, which it calls "staged", and its listing can lag.
    if (/cannot publish over (the )?previously (published|staged) version/i.test(messageOf(error))) return false;
    throw error;
  }
}
