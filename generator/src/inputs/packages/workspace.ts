// Recognises the user's own packages. Advice to install one by name would fetch a stranger's package from the registry.
import path from "node:path";
import { globSync } from "tinyglobby";
import { ancestors, findPackage, shown, statOf } from "../../paths.js";
import { packageNameOf, type PackageJson, readPackageJson } from "./package-json.js";
import { targetsOf } from "./subpaths.js";

const isWorkspaceRoot = (folder: string): boolean =>
  readPackageJson(folder).workspaces !== undefined ||
  ["pnpm-workspace.yaml", "lerna.json", "rush.json"].some((name) => statOf(path.join(folder, name)));

/** The folder of the package called `name` in the workspace around `from`, whether or not it is linked there. */
function findInWorkspace(name: string, from: string): string | undefined {
  const root = [...ancestors(from)].find(isWorkspaceRoot);
  if (root === undefined) return undefined;
  return globSync("**/package.json", { cwd: root, absolute: true, ignore: ["**/node_modules/**"] })
    .map((file) => path.dirname(file))
    .sort()
    .find((folder) => readPackageJson(folder).name === name);
}

/** The files that a package.json promises for a subpath such as `.` or `./extra`, declarations first. */
function promisedFiles({ exports, types, typings, main }: PackageJson, subpath: string): string[] {
  const map = Object.keys(exports ?? {}).some((key) => key.startsWith(".")) ? exports : { ".": exports };
  const files = targetsOf([(map as Record<string, unknown>)[subpath], subpath === "." && [types, typings, main]]);
  return [...files.filter((file) => /\.d\.[cm]?ts$/.test(file)), ...files];
}

/** Says why a specifier has no types, if it names one of the user's own packages as seen from the folder `from`. */
export function workspaceAdvice(specifier: string, from: string, cwd: string): string | undefined {
  if (from.includes("/node_modules/")) return undefined;
  const name = packageNameOf(specifier);
  // A package with `exports` can import itself by name.
  const isSelf = (manifest: PackageJson): boolean => manifest.name === name && manifest.exports !== undefined;
  const linked = findPackage(name, from) ?? [...ancestors(from)].find((each) => isSelf(readPackageJson(each)));
  if (linked === undefined) {
    const folder = findInWorkspace(name, from);
    if (folder === undefined) return undefined;
    return `${name} is this workspace's package in ${shown(folder, cwd)}, and is not linked here. Add it as a workspace dependency, install, and build it.`;
  }
  if (linked.includes("/node_modules/")) return undefined;
  const missing = promisedFiles(readPackageJson(linked), `.${specifier.slice(name.length)}`)
    .map((file) => path.join(linked, file))
    .find((file) => !statOf(file));
  return missing === undefined
    ? `${name} is your package in ${shown(linked, cwd)}. Check that it exports this module, and build it with declarations.`
    : `Build ${name} first: ${shown(missing, cwd)} is missing.`;
}
