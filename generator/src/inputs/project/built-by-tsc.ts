import path from "node:path";
import { isGenerated } from "../../generated-files.js";
import { ancestors, isWithin, realPath } from "../../paths.js";
import type { Tsconfig } from "./tsconfig.js";

/** The folders that tsc may mirror in `outDir`: `rootDir` if it is set, or else those that hold the sources. */
function sourceFolders(tsconfig: Tsconfig): string[] {
  if (tsconfig.options.rootDir !== undefined) return [realPath(tsconfig.options.rootDir)];
  const sources = tsconfig.files().filter((file) => !/\.d\.[cm]?ts$/.test(file) && !isGenerated(file));
  const [first] = sources;
  const above = first === undefined ? [] : [...ancestors(path.dirname(first))];
  const common = above.find((folder) => sources.every((file) => isWithin(file, folder)));
  // The project's own folder does not count. `../chains` leads to the same place from `dist` as from `src`, so an
  // output beside `src` needs no copy.
  const included = tsconfig.folders.map(realPath).filter((folder) => folder !== realPath(path.dirname(tsconfig.file)));
  return common === undefined ? included : [common, ...included];
}

/**
 * Whether tsc compiles this folder to an `outDir`. An output there needs `.ts` files, since tsc copies no `.js` file.
 */
export function isBuiltByTsc(folder: string, tsconfig: Tsconfig): boolean {
  const { outDir, noEmit, emitDeclarationOnly } = tsconfig.options;
  if (outDir === undefined || noEmit || emitDeclarationOnly || isWithin(folder, realPath(outDir))) return false;
  return sourceFolders(tsconfig).some((root) => isWithin(folder, root));
}
