import assert from "node:assert/strict";
import { idOf, type PackageJson } from "@autofluent/workspace/manifest";
import { isGenerated } from "@autofluent/workspace/packages";
import { isPublished } from "../publish/destination.js";
import { inspectTarball } from "./inspect-tarball.js";
import type { Sandbox } from "./sandbox.js";

async function publishedNames(sandbox: Sandbox): Promise<string[]> {
  const names = [];
  for (const { name, manifest } of sandbox.packages()) {
    if (await isPublished({ registry: sandbox.registry.url, rehearsal: true }, manifest)) names.push(name);
  }
  return names.sort();
}

export async function cutOffHalfway(sandbox: Sandbox): Promise<void> {
  const half = Math.ceil(sandbox.packages().length / 2);
  sandbox.registry.failAfter(half);
  const failure = await sandbox.release().then(
    () => assert.fail("The run did not notice that the registry had gone."),
    (error: unknown) => error,
  );
  sandbox.registry.recover();
  // Fewer uploads mean that it failed for another reason.
  if (sandbox.registry.uploads.length < half) throw failure;
  assert.deepEqual(await publishedNames(sandbox), sandbox.registry.uploads.toSorted());
}

export async function completeRelease(sandbox: Sandbox): Promise<void> {
  await sandbox.release();
  const names = sandbox.packages().map(({ name }) => name);
  const { uploads } = sandbox.registry;
  assert.deepEqual(await publishedNames(sandbox), names.toSorted());
  assert.deepEqual(uploads.toSorted(), names.toSorted(), "Each package is sent exactly once.");
  for (const { name, manifest } of sandbox.packages()) {
    for (const dependency of Object.keys(manifest.dependencies ?? {}).filter((other) => names.includes(other))) {
      assert(uploads.indexOf(dependency) < uploads.indexOf(name), `${name} went out before ${dependency}.`);
    }
  }
}

export async function releaseAgain(sandbox: Sandbox): Promise<void> {
  const sent = sandbox.registry.uploads.length;
  assert.deepEqual(await sandbox.release(), []);
  assert.equal(sandbox.registry.uploads.length, sent);
}

export async function download(
  { registry }: Sandbox,
  { name, version }: PackageJson,
): Promise<Uint8Array<ArrayBuffer>> {
  const response = await fetch(new URL(`${name}/-/${name.replace(/^@.+\//, "")}-${version}.tgz`, registry.url));
  assert.equal(response.status, 200, `The registry has no tarball of ${name}@${version}.`);
  return new Uint8Array(await response.arrayBuffer());
}

export async function inspectTarballs(sandbox: Sandbox): Promise<void> {
  const problems = [];
  for (const pkg of sandbox.packages()) {
    const notices = isGenerated(pkg) ? ["LICENSE", "NOTICE"] : ["LICENSE"];
    const found = await inspectTarball(await download(sandbox, pkg.manifest), notices);
    problems.push(...found.map((problem) => `${idOf(pkg.manifest)}: ${problem}`));
  }
  assert.deepEqual(problems, []);
}
