// How compiled code names the modules that it needs.
import { dirname, isAbsolute, relative } from "node:path";
import type { Host } from "../host.js";
import type { Library } from "./find-library.js";

export const RUNTIME = "fluent-extensions/runtime";

function pathTo(file: string, importer: string): string {
  // A virtual module has no folder to resolve from.
  if (!isAbsolute(importer)) return file;
  const path = relative(dirname(importer), file).replaceAll("\\", "/");
  return isAbsolute(path) || path.startsWith("../") ? path : `./${path}`;
}

/**
 * The run time that the library itself uses. Under pnpm, an application that depends only on a generated package
 * cannot import the core by name, so there it gets a path.
 */
export async function runtimeSpecifier(library: Library, importer: string, host: Host): Promise<string> {
  const [wanted, byName] = await Promise.all([host.resolve(RUNTIME, library.file), host.resolve(RUNTIME, importer)]);
  if (wanted !== undefined && !isAbsolute(importer)) return wanted;
  if (byName !== undefined && (byName === wanted || !host.bundles)) return RUNTIME;
  if (wanted === undefined || !host.bundles) {
    throw new Error(`The compiled chains of ${importer} need ${RUNTIME}. Add fluent-extensions to the dependencies.`);
  }
  return pathTo(wanted, importer);
}

/** The library's compact entry: by its package's name where that leads to it, and otherwise by its path. */
export async function compactSpecifier(
  { compact, file, specifier }: Library,
  importer: string,
  host: Host,
): Promise<string> {
  const isBare = !specifier.startsWith(".") && !isAbsolute(specifier);
  const byName = compact === file ? specifier : `${specifier}/compact`;
  if (isBare && isAbsolute(importer) && (await host.resolve(byName, importer)) === compact) return byName;
  return pathTo(compact ?? file, importer);
}
