// From an item of the `extensions` option to the generated output that it names.
import { realpathSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { resolveInNode } from "../host.js";
import { readExtendSource } from "./extend-source.js";
import { isGenerated, type Library, readManifest } from "./find-library.js";

/** An `extend.js`. Its `steps` are the extension methods, and its `specifier` is the item of the option. */
export type ListedModule = Library;

/** The real path of the generated `extend.js` that a file is, or is the CommonJS copy or the source for tsc of. */
export function extendFileOf(resolved: string): string | undefined {
  const file = resolved.replace(/\.(?:cjs|ts)$/, ".js");
  return basename(file) === "extend.js" && isGenerated(file) ? realpathSync(file) : undefined;
}

export const manifestBeside = (file: string): string => join(dirname(file), "steps.json");

function refuse(specifier: string, fault: string): never {
  throw new Error(`unplugin-autofluent: the extensions option lists ${JSON.stringify(specifier)}, ${fault}`);
}

/** The file of a listed module. Like the rest of a bundler's configuration, the item starts from the project's root. */
export function findListed(specifier: string, root: string): string {
  const importer = join(root, "package.json");
  const resolved = resolveInNode(specifier, importer) ?? resolveInNode(`${specifier}.js`, importer);
  if (!resolved) {
    const hint = specifier.startsWith(".")
      ? "Check the path, and that the output was generated with --extend."
      : 'Check that the package is installed and has that entry. A path starts with "./", and an alias cannot be listed.';
    refuse(specifier, `which cannot be found from ${root}. ${hint}`);
  }
  const file = extendFileOf(resolved);
  if (!file) {
    const examples = '"three.autofluent/extend" or "./src/chains/extend.js"';
    refuse(specifier, `which leads to ${resolved}. It has to lead to a generated extend.js, as in ${examples}.`);
  }
  return file;
}

const modules = new WeakMap<object, Map<string, ListedModule>>();

/** Gives the same object for as long as the output's `steps.json` stays the same. */
export function readListed(specifier: string, file: string): ListedModule {
  const manifest = readManifest(manifestBeside(file));
  if (!manifest) refuse(specifier, `but ${manifestBeside(file)} is missing. Generate the output again.`);
  const bySpecifier = modules.get(manifest) ?? new Map<string, ListedModule>();
  const known = bySpecifier.get(specifier);
  if (known) return known;

  // Earlier releases did not list the methods in steps.json.
  const steps = manifest.extensions ?? readExtendSource(file)?.steps;
  if (!steps) refuse(specifier, `but its methods cannot be read from ${file}. Generate the output again.`);
  const listed = { dialect: manifest.dialect, steps, file, specifier, compact: undefined, indirect: false };
  modules.set(manifest, bySpecifier.set(specifier, listed));
  return listed;
}
