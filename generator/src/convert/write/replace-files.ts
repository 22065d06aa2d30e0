import { readFileSync, statSync } from "node:fs";
import { AutoFluentError } from "../../errors.js";
import { shown, statOf } from "../../paths.js";
import { applyChanges } from "../../write/apply.js";
import { type FileResult, isChanged } from "../model/conversion.js";

/** Writes all of the changed files or none. It throws if one of them was edited while the conversion ran. */
export function replaceFiles(files: readonly FileResult[], cwd: string): void {
  const changes = files.filter(isChanged).map(({ file, before, after }) => {
    if (!statOf(file) || !readFileSync(file).equals(before.bytes))
      throw new AutoFluentError(
        `${shown(file, cwd)} changed during the conversion, so nothing was written. Run the command again.`,
      );
    return { file, action: "update", text: after.bytes, mode: statSync(file).mode } as const;
  });
  applyChanges(changes, cwd);
}
