// From an import to the generated output, or the core, whose `fluent` it gives.
import { realpathSync } from "node:fs";
import { basename, dirname, extname, join } from "node:path";
import { HEADER } from "fluent-extensions/definitions";
import { parseSync, type StaticExportEntry } from "oxc-parser";
import { SCRIPT } from "../files.js";
import { type Host, resolveInNode } from "../host.js";
import { languageOf } from "../read/module.js";
import { cacheByFile } from "./file-cache.js";
import { type Manifest, parseManifest } from "./manifest.js";

export interface Library extends Manifest {
  /** The module that defines `fluent`. */
  readonly file: string;
  /** How that module is imported, by the last module on the way to it. */
  readonly specifier: string;
  /** The output's `compact.js`. The core has none, nor has output that was generated without one. */
  readonly compact: string | undefined;
  /** Whether the import leads through a module that re-exports it, and which may have side effects of its own. */
  readonly indirect: boolean;
}

/** The library behind an import, or why it has none. */
export type Lookup = Library | string;

const CORE: Manifest = { dialect: {}, steps: new Map() };

const readManifest = cacheByFile(parseManifest);
const isGenerated = cacheByFile((text) => text.startsWith(HEADER));
const isCore = cacheByFile((_text, file) => resolveInNode("fluent-extensions", file) === realpathSync(file));
const readExports = cacheByFile((text, file) =>
  parseSync(file, text, { lang: languageOf(file), sourceType: "module" })
    .module.staticExports.flatMap(({ entries }) => entries)
    .filter(({ isType }) => !isType),
);

function manifestOf(resolved: string, host: Host): Manifest | string | undefined {
  // A bundler can prefer a package's CommonJS copy, or the source written for tsc. Both are beside the ES module.
  const file = resolved.replace(/\.(?:cjs|ts)$/, ".js");
  if (!/^(compact|index)\.js$/.test(basename(file))) return undefined;
  if (!isGenerated(file)) return isCore(file) ? CORE : undefined;
  const steps = join(dirname(file), "steps.json");
  const manifest = readManifest(steps);
  if (manifest) host.watch(steps);
  return manifest ?? `${steps} is missing`;
}

function compactOf(file: string): string | undefined {
  const compact = join(dirname(file), "compact");
  return isGenerated(`${compact}.js`) ? compact + extname(file) : undefined;
}

/** The imports that a module's export `name` may come from. Its own exports hide those of an `export *`. */
function sourcesOf(exports: readonly StaticExportEntry[], name: string): [specifier: string, name: string][] {
  const named = exports.find(({ exportName }) => exportName.name === name);
  if (named) {
    const { moduleRequest, importName } = named;
    return moduleRequest && importName.name ? [[moduleRequest.value, importName.name]] : [];
  }
  return exports.flatMap(({ moduleRequest, exportName }) =>
    moduleRequest && exportName.name === null ? [[moduleRequest.value, name]] : [],
  );
}

/** Finds where the `fluent` that `importer` takes from `specifier` is defined. */
export async function findLibrary(specifier: string, importer: string, host: Host): Promise<Lookup> {
  const visited = new Set<string>();

  async function follow(request: string, name: string, from: string): Promise<Lookup | undefined> {
    const file = await host.resolve(request, from);
    if (!file || !SCRIPT.test(file) || visited.has(`${name} ${file}`)) return undefined;
    visited.add(`${name} ${file}`);

    const manifest = manifestOf(file, host);
    if (manifest !== undefined) {
      if (name !== "fluent") return undefined;
      if (typeof manifest === "string") return manifest;
      return { ...manifest, file, specifier: request, compact: compactOf(file), indirect: from !== importer };
    }
    const exports = readExports(file);
    if (exports) host.watch(file);
    for (const source of sourcesOf(exports ?? [], name)) {
      const found = await follow(...source, file);
      if (found) return found;
    }
    return undefined;
  }

  const found = await follow(specifier, "fluent", importer);
  return found ?? `${JSON.stringify(specifier)} does not lead to generated output or to fluent-extensions`;
}
