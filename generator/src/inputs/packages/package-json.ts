import path from "node:path";
import { ts } from "ts-morph";
import { ancestors } from "../../paths.js";
import { readText } from "../../text.js";

type Ranges = Readonly<Record<string, string>>;

export interface PackageJson {
  readonly name?: string;
  readonly version?: string;
  readonly type?: string;
  readonly main?: string;
  readonly types?: string;
  readonly typings?: string;
  readonly exports?: unknown;
  readonly workspaces?: unknown;
  readonly typesVersions?: Readonly<Record<string, Readonly<Record<string, unknown>> | null>>;
  readonly dependencies?: Ranges;
  readonly devDependencies?: Ranges;
  readonly optionalDependencies?: Ranges;
  readonly peerDependencies?: Ranges;
  readonly peerDependenciesMeta?: Readonly<Record<string, { readonly optional?: boolean } | undefined>>;
}

/** The file that a package exports under a plain subpath such as `./rules.json`, relative to its folder. */
export function exportedFile({ exports }: PackageJson, subpath: string): string | undefined {
  const target = (exports as Readonly<Record<string, unknown>> | null | undefined)?.[subpath];
  return typeof target === "string" ? target : undefined;
}

/** The package that a specifier belongs to: `@scope/name/deep/module.js` gives `@scope/name`. */
export function packageNameOf(specifier: string): string {
  return specifier.split("/", specifier.startsWith("@") ? 2 : 1).join("/");
}

export function typesPackageOf(name: string): string {
  return `@types/${name.replace(/^@([^/]+)\//, "$1__")}`;
}

/** Turns a specifier of an `@types` package into the one that code imports: `@types/acme__ui` gives `@acme/ui`. */
export function describedBy(specifier: string): string {
  return specifier.replace(/^@types\/([^/]+?)__/, "@$1/").replace(/^@types\//, "");
}

/** Parses JSON as the compiler does a package.json, which allows comments and trailing commas. */
function parseLeniently(file: string, text: string): PackageJson | undefined {
  try {
    return (JSON.parse(text) as PackageJson | null) ?? undefined;
  } catch {
    const { config, error } = ts.parseConfigFileTextToJson(file, text);
    return error || text.trim() === "" ? undefined : (config as PackageJson);
  }
}

/** Reads a folder's package.json. It gives `undefined` if the file is missing or is not valid JSON. */
export function tryPackageJson(folder: string): PackageJson | undefined {
  const file = `${folder}/package.json`;
  try {
    return parseLeniently(file, readText(file));
  } catch {
    return undefined;
  }
}

/** Reads a folder's package.json. A missing or broken one counts as empty, as it does for the compiler. */
export const readPackageJson = (folder: string): PackageJson => tryPackageJson(folder) ?? {};

/**
 * The folder of the package that holds a file. A package.json without a name is passed over, since it only sets a
 * module format.
 */
export function packageFolderOf(file: string): string {
  const installed = /^.*\/node_modules\/(?:@[^/]+\/)?[^/]+(?=\/)/.exec(file)?.[0];
  const folder = path.dirname(file);
  return installed ?? [...ancestors(folder)].find((each) => readPackageJson(each).name) ?? folder;
}

const has = (ranges: Ranges | undefined, name: string): boolean => Object.hasOwn(ranges ?? {}, name);

export const isOptional = (manifest: PackageJson, name: string): boolean =>
  has(manifest.optionalDependencies, name) || manifest.peerDependenciesMeta?.[name]?.optional === true;

export const isRequired = (manifest: PackageJson, name: string): boolean =>
  (has(manifest.dependencies, name) || has(manifest.peerDependencies, name)) && !isOptional(manifest, name);

/** Whether a package has `name` as a dependency of any kind. */
export const lists = (manifest: PackageJson, name: string): boolean =>
  isRequired(manifest, name) || isOptional(manifest, name) || has(manifest.devDependencies, name);

/**
 * Whether a package lists `name`, or its `@types`, only as an optional or development dependency, which users may lack.
 */
export function doesWithout(manifest: PackageJson, name: string): boolean {
  const types = typesPackageOf(name);
  if (isRequired(manifest, types)) return false;
  return (
    has(manifest.devDependencies, types) ||
    isOptional(manifest, name) ||
    (has(manifest.devDependencies, name) && !isRequired(manifest, name))
  );
}

/** A sentence that says how to get the types of a package that has none. */
export function installTypes(name: string): string {
  return `Try: npm install --save-dev ${typesPackageOf(name)}`;
}
