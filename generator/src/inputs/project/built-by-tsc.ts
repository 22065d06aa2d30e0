import path from "node:path";
import { isGenerated } from "../../generated-files.js";
import { ancestors, realPath } from "../../paths.js";
import type { Tsconfig } from "./tsconfig.js";

const isWithin = (file: string, folder: string): boolean => `${file}/`.startsWith(folder.replace(/\/?$/, "/"));

/** The folders whose layout tsc repeats in `outDir`. */
function sourceFolders(tsconfig: Tsconfig): string[] {
  if (tsconfig.options.rootDir !== undefined) return [realPath(tsconfig.options.rootDir)];
  const sources = tsconfig.files().filter((file) => !/\.d\.[cm]?ts$/.test(file) && !isGenerated(file));
  const [first] = sources;
  const above = first === undefined ? [] : [...ancestors(path.dirname(first))];
  const common = above.find((folder) => sources.every((file) => isWithin(file, folder)));
  // The default `include` is the whole project, where a folder beside `src` is reached from `dist` just as well.
  const included = tsconfig.folders.map(realPath).filter((folder) => folder !== realPath(path.dirname(tsconfig.file)));
  return common === undefined ? included : [common, ...included];
}

/** Whether a folder lies among sources that tsc compiles to another folder, to which it copies no `.js` file. */
export function isBuiltByTsc(folder: string, tsconfig: Tsconfig): boolean {
  const { outDir, noEmit, emitDeclarationOnly } = tsconfig.options;
  if (outDir === undefined || noEmit || emitDeclarationOnly || isWithin(folder, realPath(outDir))) return false;
  return sourceFolders(tsconfig).some((root) => isWithin(folder, root));
}
