import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { type PackageJson, readManifest, writeManifest } from "@autofluent/workspace/manifest";
import { allPackages, isGenerated, type Package } from "@autofluent/workspace/packages";
import { turboEnv } from "@autofluent/workspace/pnpm";
import { exec, filtersFor, type Shell } from "../exec.js";
import { preparePackage } from "../publish/prepare-package.js";
import { createTemp } from "../temp.js";
import { pnpmOf, withPackage } from "./package-manager.js";

export interface Tarball {
  readonly pkg: Package;
  /** It holds a hash of the bytes, as package managers would keep an older build of the same name and version. */
  readonly file: string;
  readonly bytes: Uint8Array;
}

/** What makes a generated package. Turbo has to see them, or a change in them would not count. */
const buildTools = ["autofluent", "@autofluent/workspace", "@autofluent/testing"];

export async function buildPackages(shell: Shell, packages: readonly Package[]): Promise<void> {
  const tools = packages.some(isGenerated)
    ? allPackages(shell.cwd).filter(({ name }) => buildTools.includes(name))
    : [];
  // Without `--only`, Turbo would also build the packages that these use in their tests.
  const args = ["regenerate", "build", "--only", "--output-logs=errors-only", ...filtersFor([...packages, ...tools])];
  const command = withPackage(pnpmOf(shell.cwd), "node", "node_modules/turbo/bin/turbo", "run", ...args);
  await exec({ ...shell, env: { ...shell.env, ...turboEnv } }, ...command);
}

/** Packs a built package as a release would, except that it has the others of `packages` as peers. */
export async function packPackage(shell: Shell, pkg: Package, packages: readonly Package[]): Promise<Tarball> {
  using copy = preparePackage(shell.cwd, pkg.name, {});
  using out = createTemp("tarball");
  writeManifest(copy.dir, asPeers(readManifest(copy.dir), packages));
  await exec({ ...shell, cwd: copy.dir, verbose: false }, "npm", "pack", `--pack-destination=${out.dir}`);
  const [name = ""] = readdirSync(out.dir);
  const bytes = readFileSync(join(out.dir, name));
  const hash = createHash("sha256").update(bytes).digest("hex").slice(0, 8);
  return { pkg, file: name.replace(/\.tgz$/, `-${hash}.tgz`), bytes };
}

/** pnpm and Yarn ask the registry for a tarball's dependencies, but take its peers from the project. */
function asPeers(manifest: PackageJson, packages: readonly Package[]): PackageJson {
  const [dependencies, peerDependencies] = [{ ...manifest.dependencies }, { ...manifest.peerDependencies }];
  for (const [name, range] of Object.entries(dependencies)) {
    if (!packages.some((pkg) => pkg.name === name)) continue;
    delete dependencies[name];
    peerDependencies[name] = range;
  }
  return { ...manifest, dependencies, peerDependencies };
}
