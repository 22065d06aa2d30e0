import { writeFileSync } from "node:fs";
import { join } from "node:path";
import type { PackageJson } from "@autofluent/workspace/manifest";
import semver from "semver";
import { messageOf, npmErrorCode, ReleaseError } from "../errors.js";
import { type Env, exec, type Shell } from "../exec.js";
import { createTemp } from "../temp.js";
import { type Destination, isPublished } from "./destination.js";
import { preparePackage } from "./prepare-package.js";
import { sealedEnv } from "./sealed-env.js";
import { sendVersion, waitForDependencies } from "./send-version.js";

const trustedPublishingNpm = "11.5.1";

/** Whether npm will sign in with the identity of a GitHub Actions job. */
export const hasJobIdentity = (env: Env): boolean => Boolean(env.ACTIONS_ID_TOKEN_REQUEST_URL);

/** Publishes one built package, unless its version is there already. The result says whether it did. */
export async function publishPackage(shell: Shell, manifest: PackageJson, destination: Destination): Promise<boolean> {
  if (await isPublished(destination, manifest)) return false;
  using copy = preparePackage(shell.cwd, manifest.name, shell.env);
  using home = createTemp("home");
  const env: Env = destination.rehearsal ? { ...sealedEnv(shell.env, home.dir), NPM_TOKEN: "rehearsal" } : shell.env;
  const npm = (...args: string[]) => exec({ ...shell, cwd: copy.dir, env, verbose: false }, "npm", ...args);
  if (hasJobIdentity(env)) requireTrustedPublishing(await npm("--version"));

  const { registry } = destination;
  // For a registry other than npm's. npm fills in the variable, so the token is never on disk. It packs no .npmrc.
  const token = `${registry.replace(/^https?:/, "")}:_authToken=\${NPM_TOKEN}\n`;
  if (env.NPM_TOKEN) writeFileSync(join(copy.dir, ".npmrc"), token);
  await waitForDependencies(shell, manifest, registry);
  try {
    return await sendVersion(npm, manifest, registry);
  } catch (cause) {
    const advice = adviceFor(npmErrorCode(cause), manifest.name, env);
    throw advice ? new ReleaseError(`${messageOf(cause)}\n\n${advice}`, { cause }) : cause;
  }
}

/** npm does not say that it refused a job's identity. It goes on without, and reports a missing login or package. */
function adviceFor(code: string | undefined, name: string, env: Env): string | undefined {
  if (hasJobIdentity(env) && ["ENEEDAUTH", "E401", "E403", "E404"].includes(code ?? "")) {
    return (
      `${name} may not trust this workflow: a trusted publisher that is not used within two days expires. ` +
      `Run \`npm run release:setup -- --renew ${name}\` at a terminal, and then this workflow again. ` +
      "Without the name, it renews the trust of every package that the workflow has not published yet."
    );
  }
  if (code !== "EOTP") return undefined;
  return "This command cannot ask for a second factor. Publish a new package with `npm run release:setup`, and later versions with the Release workflow.";
}

/** An older npm ignores the job's identity, and then reports a missing package or login. */
export function requireTrustedPublishing(npmVersion: string): void {
  if (semver.gte(npmVersion, trustedPublishingNpm)) return;
  throw new ReleaseError(`Trusted publishing needs npm ${trustedPublishingNpm} or later, and this is ${npmVersion}.`);
}
