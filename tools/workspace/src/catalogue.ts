import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

export type Ranges = Readonly<Record<string, string>>;

export type ExportTarget = string | { readonly [subpathOrCondition: string]: ExportTarget };

export interface PackageJson {
  readonly name: string;
  readonly version: string;
  readonly license?: string;
  readonly exports?: Readonly<Record<string, ExportTarget>>;
  readonly publishConfig?: Readonly<Record<string, unknown>>;
  readonly scripts?: Ranges;
  readonly dependencies?: Ranges;
  readonly devDependencies?: Ranges;
  readonly peerDependencies?: Ranges;
  readonly [field: string]: unknown;
}

export interface WorkspacePackage {
  readonly folder: string;
  readonly manifest: PackageJson;
}

export const workspaceRoot = join(import.meta.dirname, "../../..");

export const readJson = <T>(...path: string[]): T => JSON.parse(readFileSync(join(...path), "utf8")) as T;

export const printJson = (value: unknown): string => `${JSON.stringify(value, null, 2)}\n`;

export const readManifest = (folder: string): PackageJson => readJson(folder, "package.json");

/** Every package that `pnpm-workspace.yaml` lists. */
export function workspacePackages(root = workspaceRoot): WorkspacePackage[] {
  const within = (parent: string) => readdirSync(join(root, parent)).map((name) => join(parent, name));
  return ["generator", ...within("packages").sort(), ...within("tools").sort(), "examples"]
    .map((path) => join(root, path))
    .filter((folder) => existsSync(join(folder, "package.json")))
    .map((folder) => ({ folder, manifest: readManifest(folder) }));
}

/** The generated packages, one for each library. */
export function catalogue(root = workspaceRoot): WorkspacePackage[] {
  return workspacePackages(root).filter(({ manifest }) => manifest.name.endsWith(".autofluent"));
}
