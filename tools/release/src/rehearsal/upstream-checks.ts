import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { idOf, type Ranges, writeManifest } from "@autofluent/workspace/manifest";
import type { Package } from "@autofluent/workspace/packages";
import semver from "semver";
import { checkChangesets } from "../changesets/check-changesets.js";
import { install, turbo } from "../exec.js";
import { listFiles } from "../git.js";
import { describeOutcomes } from "../upstreams/describe-outcomes.js";
import { type ListReleases, registryReleases } from "../upstreams/list-releases.js";
import { endOfLine, pinsOf } from "../upstreams/pins.js";
import { updateUpstreams } from "../upstreams/update-upstreams.js";
import { commitAll } from "./copy-work-tree.js";
import type { Sandbox } from "./sandbox.js";

/**
 * A fixed release, with members that later ones removed. Every rule of the target file has to match in it: raise it if
 * a new rule does not.
 */
const olderThree = "0.185.0";

function threeIn(sandbox: Sandbox): Package {
  const three = sandbox.packages().find(({ name }) => name === "three.autofluent");
  assert(three, "The rehearsal follows three.autofluent, which is not in the workspace.");
  return three;
}

/** Takes three.autofluent back to the older release, and returns the pins that it had. */
export async function rewindThree(sandbox: Sandbox): Promise<Ranges> {
  const { name, folder, manifest } = threeIn(sandbox);
  const older = structuredClone(manifest);
  for (const upstream of Object.keys(pinsOf(manifest))) {
    const lowest = semver.minVersion(manifest.peerDependencies?.[upstream] ?? "")?.version ?? olderThree;
    const range = `>=${semver.lt(lowest, olderThree) ? lowest : olderThree} <${endOfLine(olderThree)}`;
    older.peerDependencies = { ...older.peerDependencies, [upstream]: range };
    older.devDependencies = { ...older.devDependencies, [upstream]: olderThree };
  }
  writeManifest(folder, older);
  await install(sandbox.shell, "no-frozen");
  await turbo(sandbox.shell, "regenerate", `--filter=${name}`, "--output-logs=errors-only");
  await commitAll(sandbox.shell, "Go back to an older three.js");
  return pinsOf(manifest);
}

export async function updateThree(sandbox: Sandbox, pins: Ranges): Promise<void> {
  const { shell } = sandbox;
  const { path } = threeIn(sandbox);
  // The registry as it was when the pins were set: what is released later must not change the outcome.
  const listReleases: ListReleases = async (name, pin) => {
    const newest = pins[name];
    return newest ? (await registryReleases(shell)(name, pin)).filter((r) => semver.lte(r.version, newest)) : [];
  };
  const outcomes = await updateUpstreams(shell, { ...sandbox.preparation, listReleases });
  const bumps = outcomes.flatMap((outcome) => outcome.bumps).map(({ name, level }) => [name, level]);
  assert.deepEqual(bumps, [["three.autofluent", "major"]], describeOutcomes(outcomes));

  const { manifest } = threeIn(sandbox);
  assert.deepEqual(pinsOf(manifest), pins);
  for (const [name, pin] of Object.entries(pins)) {
    const range = manifest.peerDependencies?.[name] ?? "";
    assert(semver.satisfies(pin, range) && !semver.satisfies(endOfLine(pin), range), `${name} has the range ${range}.`);
  }
  const edited = await listFiles(shell, "diff", "--name-only");
  assert.deepEqual(
    edited.filter((file) => !file.startsWith(`${path}/`)),
    ["pnpm-lock.yaml"],
  );
  assert.deepEqual(await checkChangesets(shell, "HEAD"), []);
  await commitAll(shell, "Update the upstreams");
}

export async function releaseThree(sandbox: Sandbox): Promise<void> {
  const before = threeIn(sandbox).manifest.version;
  const sent = sandbox.registry.uploads.length;
  await sandbox.version();
  const { folder, manifest, path } = threeIn(sandbox);
  assert.equal(manifest.version, semver.inc(before, "major"));
  const edited = await listFiles(sandbox.shell, "diff", "--name-only", "--diff-filter=d", "HEAD~");
  assert.deepEqual(edited, [`${path}/CHANGELOG.md`, `${path}/package.json`]);

  const entry = readFileSync(join(folder, "CHANGELOG.md"), "utf8").split(/^## /m)[1] ?? "";
  assert(entry.startsWith(`${manifest.version}\n\n### Major Changes`), entry);
  assert(entry.includes(`\`three\` from ${olderThree} to ${pinsOf(manifest).three}`), entry);
  assert.match(entry, /- Removed `.+\n[^]*- Added `/);

  assert.deepEqual(await sandbox.release(), [idOf(manifest)]);
  assert.deepEqual(sandbox.registry.uploads.slice(sent), [manifest.name]);
}
