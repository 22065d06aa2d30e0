import { setTimeout as sleep } from "node:timers/promises";
import { idOf } from "@autofluent/workspace/manifest";
import type { Package } from "@autofluent/workspace/packages";
import { ReleaseError } from "../errors.js";
import { exec, filtersFor, type Shell, turbo } from "../exec.js";
import { preparePackage } from "../publish/prepare-package.js";
import { refuseWaitingChangesets } from "../publish/release.js";
import { sendVersion, waitForDependencies } from "../publish/send-version.js";
import { waitDeadline, waitUntilInstallable } from "../publish/wait-until-installable.js";
import { withRetries } from "./owner.js";
import type { Plan, Setup } from "./plan-setup.js";
import { blockerOf, createBackOff, type Left, refusalIn, requireNoneLeft } from "./refusals.js";
import { npmOnTerminal } from "./terminal.js";
import { addTrust, ensureTrust } from "./trust.js";

/** npm asks for this pause between trust commands, to stay within its rate limit. */
const pause = 2000;

/** The state of one run. */
interface Run {
  readonly shell: Shell;
  readonly setup: Setup;
  readonly left: Left;
  readonly backOff: ReturnType<typeof createBackOff>;
}

/** Publishes the first versions, and then has each package trust the workflow. It throws at the end if any is left. */
export async function setUpPackages(shell: Shell, setup: Setup, { publish, check, refused }: Plan): Promise<void> {
  const left: Left = new Map(refused);
  const run = { shell, setup, left, backOff: createBackOff(shell) };
  const created = publish.length > 0 ? await publishFirstVersions(run, publish) : [];

  const deadline = waitDeadline(shell);
  const toTrust = [...publish, ...check].filter(({ name }) => !left.has(name));
  for (const [index, pkg] of toTrust.entries()) {
    if (index > 0) await sleep(pause, undefined, { signal: shell.signal });
    // npm trusts a workflow only for a package that exists. One that it holds back must not stop the others.
    if (publish.includes(pkg) && !(await waitUntilInstallable(shell, pkg.manifest, setup.registry, deadline))) {
      left.set(pkg.name, "sent, but not yet installable, and so without a trusted publisher");
      continue;
    }
    console.log(`\nTrusted publishing for ${pkg.name} (${index + 1} of ${toTrust.length})`);
    try {
      await run.backOff(() => (created.includes(pkg) ? addTrust : ensureTrust)(shell, setup, pkg.name));
    } catch (error) {
      left.set(pkg.name, `it does not trust the workflow yet. ${refusalIn(error)}`);
    }
  }
  requireNoneLeft(left);
}

/** Returns the packages that this run was the first to send, and notes in `left` those that it could not send. */
async function publishFirstVersions(
  { shell, setup, left, backOff }: Run,
  packages: readonly Package[],
): Promise<Package[]> {
  refuseWaitingChangesets(shell.cwd);
  await refuseUncommittedChanges(shell);
  await turbo({ ...shell, verbose: true }, "test", ...filtersFor(packages), "--output-logs=errors-only");

  const job = { GITHUB_SERVER_URL: "https://github.com", GITHUB_REPOSITORY: setup.repository };
  const created: Package[] = [];
  for (const [index, pkg] of packages.entries()) {
    const blocker = blockerOf(pkg, packages, left);
    if (blocker) {
      left.set(pkg.name, blocker);
      continue;
    }
    using copy = preparePackage(shell.cwd, pkg.name, job);
    await waitForDependencies(shell, pkg.manifest, setup.registry);
    console.log(`\nPublishing ${idOf(pkg.manifest)} (${index + 1} of ${packages.length})`);
    const npm = (...args: string[]) => withRetries(() => npmOnTerminal({ ...shell, cwd: copy.dir }, args));
    try {
      if (await backOff(() => sendVersion(npm, pkg.manifest, setup.registry))) created.push(pkg);
      else console.log(`That is no failure: an earlier run has sent ${idOf(pkg.manifest)}.`);
    } catch (error) {
      left.set(pkg.name, `not published. ${refusalIn(error)}`);
    }
  }
  return created;
}

/** A version can never be replaced, and the workflow will tag a commit as its source. */
async function refuseUncommittedChanges(shell: Shell): Promise<void> {
  const changes = await exec(shell, "git", "status", "--porcelain");
  if (changes) throw new ReleaseError(`Commit or stash these first, as they could be published:\n${changes}`);
}
