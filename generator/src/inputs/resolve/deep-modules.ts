import path from "node:path";
import { describedBy, packageNameOf } from "../packages/package-json.js";
import { subpathsOf } from "../packages/subpaths.js";
import { type Project, resolveImport } from "../project/project.js";
import type { Root } from "./root.js";

const stemOf = (name: string): string => path.posix.basename(name).replace(/(?:\.d)?\.[cm]?[jt]sx?$/, "");

/**
 * Returns a function that gives the import specifier of a file inside an input package, such as `ol/layer/Tile.js`. It
 * gives nothing for a file that the package's `exports` hides.
 */
export function deepModules(
  roots: readonly Root[],
  project: Project,
): (file: { readonly fileName: string }) => string | undefined {
  let byStem: Map<string, string[]> | undefined;
  function listSpecifiers(): Map<string, string[]> {
    const found = new Map<string, string[]>();
    const names = roots.flatMap(({ folder, specifier }) => (folder ? packageNameOf(describedBy(specifier)) : []));
    for (const { specifiers } of [...new Set(names)].flatMap((name) => subpathsOf(name, project.cwd))) {
      for (const specifier of specifiers) {
        found.set(stemOf(specifier), [...(found.get(stemOf(specifier)) ?? []), specifier]);
      }
    }
    return found;
  }
  return ({ fileName }) =>
    (byStem ??= listSpecifiers())
      .get(stemOf(fileName))
      ?.find((specifier) => resolveImport(project, specifier)?.resolvedFileName === fileName);
}
