// The modules whose exports a package has to cover.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { readManifest } from "@autofluent/workspace/manifest";
import { globSync } from "tinyglobby";
import ts from "typescript";
import { readOutput, type Output } from "../output.js";

const RESOLUTION = { module: ts.ModuleKind.Preserve, moduleResolution: ts.ModuleResolutionKind.Bundler };

const packageOf = (specifier: string): string => specifier.split("/", specifier.startsWith("@") ? 2 : 1).join("/");

const resolve = (specifier: string, from: string): string | undefined =>
  ts.resolveModuleName(specifier, from, RESOLUTION, ts.sys).resolvedModule?.resolvedFileName;

const importsOf = (text: string): string[] => ts.preProcessFile(text).importedFiles.map(({ fileName }) => fileName);

function expand(pattern: string, { folder }: Output): string[] {
  if (!pattern.includes("*")) return [pattern];
  const cwd = join(folder, "node_modules");
  const files = globSync(pattern.replace(/(\.js)?$/, ".d.ts"), { cwd, ignore: [`${packageOf(pattern)}/node_modules`] });
  return files.map((file) => file.replace(/\.d\.ts$/, ".js")).sort();
}

/** Whether a module has declarations, and everything that they import is installed. */
function isResolvable(file: string | undefined, seen = new Set<string>()): boolean {
  if (!file || !/\.[cm]?ts$/.test(file)) return false;
  if (seen.has(file)) return true;
  seen.add(file);
  return importsOf(ts.sys.readFile(file) ?? "").every((specifier) => {
    const found = resolve(specifier, file);
    return specifier.startsWith(".") ? isResolvable(found, seen) : found !== undefined || specifier.startsWith("node:");
  });
}

/** The subpaths in a package's `exports`. For a wildcard such as `./src/*`, those that the output imports. */
function subpathsOf(name: string, output: Output): string[] {
  const installed = join(output.folder, "node_modules", name);
  if (name !== packageOf(name) || !existsSync(installed)) return [];
  const keys = Object.keys(readManifest(installed).exports ?? {});
  const listed = keys
    .filter((key) => key.startsWith("./") && !key.includes("*"))
    .map((key) => name + key.slice(1))
    .filter((specifier) => isResolvable(resolve(specifier, join(output.folder, "index.ts"))));
  // Without a wildcard, the output imports other modules of the package only to name their types.
  const imported = keys.some((key) => key.includes("*")) ? importsOf(readOutput(output, "index.d.ts")) : [];
  const chosen = imported.filter((specifier) => packageOf(specifier) === name);
  return [...listed, ...chosen];
}

/** Import specifiers, and compiler libraries as `lib:dom`. */
export function entriesOf(output: Output): string[] {
  const entries = new Set<string>();
  for (const input of [output.target.input].flat()) {
    if (input.startsWith("!")) {
      for (const specifier of expand(input.slice(1), output)) entries.delete(specifier);
    } else {
      const subpaths = output.target.subpaths === false ? [] : subpathsOf(input, output);
      for (const specifier of [...expand(input, output), ...subpaths]) entries.add(specifier);
    }
  }
  return [...entries];
}
