import { existsSync, mkdirSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { messageOf, ReleaseError } from "../errors.js";
import type { Tarball } from "./pack-packages.js";
import { type Addition, manifestWith, type Project, sectionOf, vendorFolder } from "./project.js";

const tarballName = /-[\da-f]{8}\.tgz$/;

/** Writes the tarballs and the manifest, and calls `install`. If that fails, both are put back as they were. */
export async function addToProject(
  project: Project,
  tarballs: readonly Tarball[],
  peers: readonly Addition[],
  install: () => Promise<unknown>,
): Promise<void> {
  const additions = tarballs.map(
    ({ pkg: { name }, file }): Addition => ({ name, spec: `file:${vendorFolder}/${file}`, section: sectionOf(name) }),
  );
  const manifest = manifestWith(project, [...additions, ...peers]);
  const manifestFile = join(project.dir, "package.json");
  const vendor = join(project.dir, vendorFolder);
  const created: string[] = [];
  try {
    const folder = mkdirSync(vendor, { recursive: true });
    if (folder) created.push(folder);
    for (const { file, bytes } of tarballs) {
      if (!existsSync(join(vendor, file))) created.push(join(vendor, file));
      writeFileSync(join(vendor, file), bytes);
    }
    if (project.text === undefined) created.push(manifestFile);
    writeFileSync(manifestFile, manifest);
    await install();
  } catch (cause) {
    for (const path of created) rmSync(path, { recursive: true, force: true });
    if (project.text !== undefined) writeFileSync(manifestFile, project.text);
    const outcome = `The install failed, so package.json and ${vendorFolder} in ${project.dir} are as they were.`;
    throw new ReleaseError(`${messageOf(cause)}\n${outcome}`, { cause });
  }

  const outdated = readdirSync(vendor).filter((file) => tarballName.test(file) && !manifest.includes(file));
  for (const file of outdated) rmSync(join(vendor, file));
}
