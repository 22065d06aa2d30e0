import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join, relative, sep } from "node:path";

/** Where `regenerate` leaves, for `build`, what is published and not committed: upstream's prose, and CommonJS. */
export const PREBUILT = ".prebuilt";

/** The files in `folder` and below, as paths from there with forward slashes. */
export function listFiles(folder: string): string[] {
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => relative(folder, join(entry.parentPath, entry.name)).replaceAll(sep, "/"))
    .sort();
}

/** The text of those of `names` that exist in `folder`. */
export function readFiles(folder: string, names: readonly string[]): Map<string, string> {
  const present = names.filter((name) => existsSync(join(folder, name)));
  return new Map(present.map((name) => [name, readFileSync(join(folder, name), "utf8")]));
}

/** Makes `folder` hold `files` and nothing else. */
export function replaceFolder(folder: string, files: Iterable<readonly [name: string, text: string]>): void {
  rmSync(folder, { recursive: true, force: true });
  for (const [name, text] of files) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
}
