// From an item of the `extensions` option to the generated output that it names.
import { realpathSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { type Manifest as StoredManifest, STAMP } from "fluent-extensions/definitions";
import { resolveInNode } from "../host.js";
import { readExtendSource } from "./extend-source.js";
import { cacheByFile } from "./file-cache.js";
import { isGenerated, type Library, readManifest } from "./find-library.js";
import type { Manifest } from "./manifest.js";

/** An `extend.js`. Its `steps` are the extension methods, and its `specifier` is the item of the option. */
export interface ListedModule extends Library {
  /** The keys of `steps`, which are quicker to get. */
  readonly names: readonly string[];
}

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

function readMethods(specifier: string, file: string): Manifest {
  const manifest = readManifest(manifestBeside(file));
  if (!manifest) refuse(specifier, `but ${manifestBeside(file)} is missing. Generate the output again.`);
  // Earlier releases did not list the methods in steps.json.
  const steps = manifest.extensions ?? readExtendSource(file)?.steps;
  if (!steps) refuse(specifier, `but its methods cannot be read from ${file}. Generate the output again.`);
  return { dialect: manifest.dialect, steps };
}

/** Checking all of a large steps.json takes a tenth of a second, and a build that has no call needs only the names. */
function namesIn(text: string): string[] | undefined {
  try {
    const { format, extensions } = JSON.parse(text) as StoredManifest;
    return format === STAMP.format && extensions ? Object.keys(extensions) : undefined;
  } catch {
    // The whole check says what is wrong.
    return undefined;
  }
}

const readVersion = cacheByFile((text) => ({ names: namesIn(text), bySpecifier: new Map<string, ListedModule>() }));

/** Gives the same object for as long as the output's `steps.json` stays the same. */
export function readListed(specifier: string, file: string): ListedModule {
  const version = readVersion(manifestBeside(file));
  let methods: Manifest | undefined;
  const read = (): Manifest => (methods ??= readMethods(specifier, file));
  const listed = version?.bySpecifier.get(specifier) ?? {
    file,
    specifier,
    compact: undefined,
    indirect: false,
    names: version?.names ?? [...read().steps.keys()],
    get dialect() {
      return read().dialect;
    },
    get steps() {
      return read().steps;
    },
  };
  version?.bySpecifier.set(specifier, listed);
  return listed;
}
