import { cpSync } from "node:fs";
import { relative, sep } from "node:path";
import { createScratch, type Scratch, workspaceRoot } from "@autofluent/testing/scratch";

const NEVER = /(^|\/)(node_modules|\.git|\.turbo|\.scratch|\.results)$/;

/** A copy of the work tree outside git, without the paths that match `unwanted`. */
export function copyWorkspace(unwanted: RegExp): Scratch {
  const copy = createScratch();
  const isWanted = (path: string) => !NEVER.test(path) && !unwanted.test(path);
  const filter = (file: string) => isWanted(relative(workspaceRoot, file).replaceAll(sep, "/"));
  cpSync(workspaceRoot, copy.dir, { recursive: true, filter });
  return copy;
}
