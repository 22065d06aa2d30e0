// Lists the packages of a workspace.
import { existsSync } from "node:fs";
import { join, relative, sep } from "node:path";
import { getPackagesSync } from "@manypkg/get-packages";
import { type PackageJson, readManifest, workspaceRoot } from "./manifest.js";

export interface Package {
  readonly name: string;
  readonly folder: string;
  /** The folder from the workspace's root, as git writes it. */
  readonly path: string;
  readonly manifest: PackageJson;
}

/** The root of the workspace that holds `folder`. */
export const findRoot = (folder: string): string => getPackagesSync(folder).root.dir;

/** Every package that `pnpm-workspace.yaml` lists. */
export function allPackages(root = workspaceRoot): Package[] {
  return getPackagesSync(root).packages.map(({ dir: folder }) => {
    const manifest = readManifest(folder);
    return { name: manifest.name, folder, path: relative(root, folder).replaceAll(sep, "/"), manifest };
  });
}

export const publicPackages = (root = workspaceRoot): Package[] =>
  allPackages(root).filter(({ manifest }) => !manifest.private);

/** Whether the generator writes this package. */
export const isGenerated = ({ folder }: Package): boolean => existsSync(join(folder, "autofluent.config.ts"));

/** The generated packages, one for each library. */
export const catalogue = (root = workspaceRoot): Package[] =>
  allPackages(root).filter(({ name }) => name.endsWith(".autofluent"));
