// Reads and writes package.json files. An install from git builds with this file, so it imports only Node's modules.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";

export type Ranges = Record<string, string>;

export type ExportTarget = string | { readonly [subpathOrCondition: string]: ExportTarget };

export interface PackageJson {
  name: string;
  version: string;
  private?: boolean;
  license?: string;
  type?: string;
  engines?: Ranges;
  bin?: Record<string, string>;
  exports?: Record<string, ExportTarget>;
  scripts?: Record<string, string>;
  publishConfig?: { directory?: string; [field: string]: unknown };
  packageManager?: string;
  dependencies?: Ranges;
  optionalDependencies?: Ranges;
  peerDependencies?: Ranges;
  peerDependenciesMeta?: Record<string, { optional?: boolean }>;
  devDependencies?: Ranges;
  [field: string]: unknown;
}

export const workspaceRoot = join(import.meta.dirname, "../../..");

export class JsonError extends Error {
  override name = "JsonError";
}

/** `source` says in the error where the text came from. */
export function parseJson<T>(text: string, source: string): T {
  try {
    return JSON.parse(text) as T;
  } catch (cause) {
    throw new JsonError(`${source} is not valid JSON: ${(cause as SyntaxError).message}`, { cause });
  }
}

export const readJson = <T>(...path: string[]): T => parseJson(readFileSync(join(...path), "utf8"), join(...path));

export const printJson = (value: unknown): string => `${JSON.stringify(value, null, 2)}\n`;

export const readManifest = (folder: string): PackageJson => readJson(folder, "package.json");

export const writeManifest = (folder: string, manifest: object): void =>
  writeFileSync(join(folder, "package.json"), printJson(manifest));

export const idOf = ({ name, version }: PackageJson): string => `${name}@${version}`;
