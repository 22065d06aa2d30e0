import { allPackages, publicPackages } from "@autofluent/workspace/packages";
import { choosePackages } from "../choose-packages.js";
import { ReleaseError } from "../errors.js";
import { exec, type Shell } from "../exec.js";
import { addToProject } from "./add-to-project.js";
import { choosePeers } from "./choose-peers.js";
import { buildPackages, packPackage, type Tarball } from "./pack-packages.js";
import { installCommand, shellIn } from "./package-manager.js";
import { readProject, specIn, vendorFolder } from "./project.js";

/** Builds the named packages, installs them in the project in `dir`, and returns the names of all that it added. */
export async function installInto(shell: Shell, dir: string, names: readonly string[]): Promise<string[]> {
  if (dir === shell.cwd || allPackages(shell.cwd).some((pkg) => pkg.folder === dir)) {
    throw new ReleaseError(`${dir} is a part of this repository. Name the folder of your own project.`);
  }
  const project = readProject(dir);
  const available = publicPackages(shell.cwd);
  // What an earlier run installed is built again too, so that all of it fits the one core.
  const earlier = available.filter(({ name }) => specIn(project, name)?.startsWith(`file:${vendorFolder}/`));
  const packages = choosePackages(available, [...names, ...earlier.map(({ name }) => name)]);
  if (packages.length === 0) {
    const list = available.map(({ name }) => name).join(", ");
    throw new ReleaseError(`Name the project's folder, and then one or more of these packages: ${list}.`);
  }
  const peers = choosePeers(project, packages);
  const command = await installCommand(shell, project);

  await buildPackages(shell, packages);
  const tarballs: Tarball[] = [];
  for (const pkg of packages) tarballs.push(await packPackage(shell, pkg, packages));
  await addToProject(project, tarballs, peers, () => exec(shellIn(shell, project), ...command));
  return [...packages, ...peers].map(({ name }) => name);
}
