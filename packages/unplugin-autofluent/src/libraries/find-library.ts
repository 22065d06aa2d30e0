// From an import to the generated output, or the core, whose `fluent` it gives.
import { realpathSync } from "node:fs";
import { basename, dirname, extname, join } from "node:path";
import { HEADER } from "fluent-extensions/definitions";
import { SCRIPT } from "../files.js";
import { type Host, resolveInNode } from "../host.js";
import { cacheByFile } from "./file-cache.js";
import { type Manifest, parseManifest } from "./manifest.js";
import { parseReexports, sourcesOf } from "./reexports.js";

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

/** The library behind an import, or why it cannot be used. */
export type Lookup = Library | string;

const CORE: Manifest = { dialect: {}, steps: new Map() };

export const readManifest = cacheByFile(parseManifest);
export const isGenerated = cacheByFile((text) => text.startsWith(HEADER));
const isCore = cacheByFile((_text, file) => resolveInNode("fluent-extensions", file) === realpathSync(file));
const readReexports = cacheByFile(parseReexports);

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

/**
 * Finds where a `fluent` that `importer` takes from `specifier` is defined. `names` lead to it through namespaces that
 * modules export: they are `["scene", "fluent"]` after `export * as scene from "three.autofluent"`.
 */
export async function findLibrary(
  specifier: string,
  importer: string,
  host: Host,
  names: readonly string[] = ["fluent"],
): Promise<Lookup | undefined> {
  const visited = new Set<string>();

  async function follow(request: string, path: readonly string[], from: string): Promise<Lookup | undefined> {
    const file = await host.resolve(request, from);
    const key = JSON.stringify([file, path]);
    if (!file || !SCRIPT.test(file) || visited.has(key)) return undefined;
    visited.add(key);

    const manifest = manifestOf(file, host);
    if (manifest !== undefined) {
      if (path.length !== 1 || path[0] !== "fluent") return undefined;
      if (typeof manifest === "string") return manifest;
      return { ...manifest, file, specifier: request, compact: compactOf(file), indirect: from !== importer };
    }
    const reexports = readReexports(file);
    if (!reexports) return undefined;
    host.watch(file);
    for (const source of sourcesOf(reexports, path)) {
      const found = await follow(source.specifier, source.names, file);
      if (found) return found;
    }
    return undefined;
  }

  return follow(specifier, names, importer);
}
