import assert from "node:assert/strict";
import { isPublished } from "../publish/destination.js";
import { idOf, isGenerated, type PackageJson } from "../workspace.js";
import { inspectTarball } from "./inspect-tarball.js";
import type { Stage } from "./stage.js";

async function publishedNames(stage: Stage): Promise<string[]> {
  const names = [];
  for (const { name, manifest } of stage.packages()) {
    if (await isPublished({ registry: stage.registry.url, rehearsal: true }, manifest)) names.push(name);
  }
  return names.sort();
}

export async function cutOffHalfway(stage: Stage): Promise<void> {
  const half = Math.ceil(stage.packages().length / 2);
  stage.registry.failAfter(half);
  const failure = await stage.release().then(
    () => assert.fail("The run did not notice that the registry had gone."),
    (error: unknown) => error,
  );
  stage.registry.recover();
  // Fewer uploads mean that it failed for another reason.
  if (stage.registry.uploads.length < half) throw failure;
  assert.deepEqual(await publishedNames(stage), stage.registry.uploads.toSorted());
}

export async function completeRelease(stage: Stage): Promise<void> {
  await stage.release();
  const names = stage.packages().map(({ name }) => name);
  const { uploads } = stage.registry;
  assert.deepEqual(await publishedNames(stage), names.toSorted());
  assert.deepEqual(uploads.toSorted(), names.toSorted(), "Each package is sent exactly once.");
  for (const { name, manifest } of stage.packages()) {
    for (const dependency of Object.keys(manifest.dependencies ?? {}).filter((other) => names.includes(other))) {
      assert(uploads.indexOf(dependency) < uploads.indexOf(name), `${name} went out before ${dependency}.`);
    }
  }
}

export async function releaseAgain(stage: Stage): Promise<void> {
  const sent = stage.registry.uploads.length;
  assert.deepEqual(await stage.release(), []);
  assert.equal(stage.registry.uploads.length, sent);
}

export async function download({ registry }: Stage, { name, version }: PackageJson): Promise<Uint8Array<ArrayBuffer>> {
  const response = await fetch(new URL(`${name}/-/${name.replace(/^@.+\//, "")}-${version}.tgz`, registry.url));
  assert.equal(response.status, 200, `The registry has no tarball of ${name}@${version}.`);
  return new Uint8Array(await response.arrayBuffer());
}

export async function inspectTarballs(stage: Stage): Promise<void> {
  const problems = [];
  for (const pkg of stage.packages()) {
    const notices = isGenerated(pkg) ? ["LICENSE", "NOTICE"] : ["LICENSE"];
    const found = await inspectTarball(await download(stage, pkg.manifest), notices);
    problems.push(...found.map((problem) => `${idOf(pkg.manifest)}: ${problem}`));
  }
  assert.deepEqual(problems, []);
}
