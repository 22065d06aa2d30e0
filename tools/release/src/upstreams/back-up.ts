import { cpSync, existsSync, rmSync } from "node:fs";
import { join } from "node:path";
import { createTemp } from "../temp.js";

export interface Backup extends Disposable {
  restore(): void;
}

/** Keeps a copy of files and folders. Git would do only for a clean work tree, and would lose edits in any other. */
export function backUp(paths: readonly string[]): Backup {
  const temp = createTemp("backup");
  const pairs = paths.map((path, index) => ({ path, copy: join(temp.dir, String(index)) }));
  const copyIfThere = (from: string, to: string) => {
    if (existsSync(from)) cpSync(from, to, { recursive: true, verbatimSymlinks: true });
  };
  for (const { path, copy } of pairs) copyIfThere(path, copy);
  return {
    restore() {
      for (const { path, copy } of pairs) {
        rmSync(path, { recursive: true, force: true });
        copyIfThere(copy, path);
      }
    },
    [Symbol.dispose]: temp[Symbol.dispose],
  };
}
