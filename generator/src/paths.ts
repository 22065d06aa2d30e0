import { realpathSync, type Stats, statSync } from "node:fs";
import path from "node:path";

/** A path with forward slashes, which the compiler and import specifiers use on every system. */
export function slashed(file: string): string {
  return file.split(path.sep).join("/");
}

/** A path as messages show it: relative to the working folder. */
export function shown(file: string, cwd: string): string {
  return slashed(path.relative(realPath(cwd), realPath(file))) || ".";
}

export function statOf(file: string): Stats | undefined {
  try {
    return statSync(file, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

/** Follows symbolic links in as much of a path as exists. */
export function realPath(file: string): string {
  try {
    return slashed(realpathSync.native(file));
  } catch {
    const parent = path.dirname(file);
    return slashed(parent === file ? file : path.join(realPath(parent), path.basename(file)));
  }
}

/** Whether a path is `folder` or lies under it. Both have forward slashes. */
export const isWithin = (file: string, folder: string): boolean => `${file}/`.startsWith(folder.replace(/\/?$/, "/"));

/** A folder and each folder above it. */
export function* ancestors(folder: string): Generator<string> {
  yield folder;
  if (path.dirname(folder) !== folder) yield* ancestors(path.dirname(folder));
}

/** The folder of an installed package, looked up in the `node_modules` of `from` and of each folder above it. */
export function findPackage(name: string, from: string): string | undefined {
  const found = [...ancestors(from)]
    .map((folder) => path.join(folder, "node_modules", name))
    .find((folder) => statOf(folder)?.isDirectory());
  return found && realPath(found);
}
