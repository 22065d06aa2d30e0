import { dirname, isAbsolute, relative } from "node:path";
import type { Host } from "../host.js";
import type { Library } from "./find-library.js";

const RUNTIME = "fluent-extensions/runtime";

/**
 * How `importer` can name the run time that the library itself uses. Under pnpm, an application that depends only on
 * a generated package cannot import the core by name, so there it gets a path.
 */
export async function runtimeSpecifier(library: Library, importer: string, host: Host): Promise<string> {
  const [wanted, byName] = await Promise.all([host.resolve(RUNTIME, library.file), host.resolve(RUNTIME, importer)]);
  // A virtual module has no folder to resolve from.
  if (wanted !== undefined && !isAbsolute(importer)) return wanted;
  if (byName !== undefined && (byName === wanted || !host.bundles)) return RUNTIME;
  if (wanted === undefined || !host.bundles) {
    throw new Error(`The compiled chains of ${importer} need ${RUNTIME}. Add fluent-extensions to the dependencies.`);
  }
  const path = relative(dirname(importer), wanted).replaceAll("\\", "/");
  return isAbsolute(path) || path.startsWith("../") ? path : `./${path}`;
}
