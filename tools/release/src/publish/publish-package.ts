import { writeFileSync } from "node:fs";
import { join } from "node:path";
import semver from "semver";
import { messageOf, ReleaseError } from "../errors.js";
import { type Env, exec, type Shell } from "../exec.js";
import { createTemp } from "../temp.js";
import type { PackageJson } from "../workspace.js";
import { type Destination, isPublished } from "./destination.js";
import { sealedEnv } from "./sealed-env.js";
import { preparePackage } from "./prepare-package.js";

const trustedPublishingNpm = "11.5.1";

/** Publishes one built package, unless its version is there already. The result says whether it did. */
export async function publishPackage(shell: Shell, manifest: PackageJson, destination: Destination): Promise<boolean> {
  if (await isPublished(destination, manifest)) return false;
  using copy = preparePackage(shell.cwd, manifest.name, shell.env);
  using home = createTemp("home");
  const env: Env = destination.rehearsal ? { ...sealedEnv(shell.env, home.dir), NPM_TOKEN: "rehearsal" } : shell.env;
  const npm = (...args: string[]) => exec({ ...shell, cwd: copy.dir, env, verbose: false }, "npm", ...args);
  if (env.ACTIONS_ID_TOKEN_REQUEST_URL) requireTrustedPublishing(await npm("--version"));

  const { registry } = destination;
  // npm fills in the variable itself, so the token is never written to disk. It packs no .npmrc.
  const token = `${registry.replace(/^https?:/, "")}:_authToken=\${NPM_TOKEN}\n`;
  if (env.NPM_TOKEN) writeFileSync(join(copy.dir, ".npmrc"), token);
  // Flags outrank all other configuration, but a scope's registry outranks the plain one.
  const scope = /^(@[^/]+)\//.exec(manifest.name)?.[1];
  const flags = [`--registry=${registry}`, ...(scope ? [`--${scope}:registry=${registry}`] : [])];
  try {
    await npm("publish", "--access=public", "--loglevel=warn", ...flags);
    return true;
  } catch (error) {
    // The registry's listing can lag behind a version that an interrupted run has just published.
    if (/cannot publish over the previously published/i.test(messageOf(error))) return false;
    throw error;
  }
}

/** An older npm ignores the job's identity, and then reports a missing package or login. */
export function requireTrustedPublishing(npmVersion: string): void {
  if (semver.gte(npmVersion, trustedPublishingNpm)) return;
  throw new ReleaseError(`Trusted publishing needs npm ${trustedPublishingNpm} or later, and this is ${npmVersion}.`);
}
