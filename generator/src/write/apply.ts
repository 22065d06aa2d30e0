import fs from "node:fs";
import path from "node:path";
import { AutoFluentError, causeOf } from "../errors.js";
import { ancestors, shown } from "../paths.js";
import type { Change as OutputChange } from "./plan.js";

/** A change to one of the user's own files, which keeps its encoding and its permissions. */
interface Replacement {
  readonly file: string;
  readonly action: "update";
  readonly text: Uint8Array;
  readonly mode: number;
}

type Change = OutputChange | Replacement;

/**
 * The path of a file's temporary copy. It is in the same folder, because a rename is atomic only within one file
 * system.
 */
function temporary(file: string, role: "new" | "old"): string {
  return path.join(path.dirname(file), `.${path.basename(file)}.autofluent-${process.pid}.${role}`);
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === "EPERM";
  }
}

/** Removes our own temporary files, and those of runs that were killed. */
function sweep(folder: string): void {
  for (const name of fs.readdirSync(folder)) {
    const pid = Number(/^\..+\.autofluent-(\d+)\.(?:new|old)$/.exec(name)?.[1]);
    if (pid && (pid === process.pid || !isRunning(pid))) fs.rmSync(path.join(folder, name), { force: true });
  }
}

/** Runs a clean-up step and ignores its failure, which would otherwise hide the error that led to the clean-up. */
function attempt(step: () => void): void {
  try {
    step();
  } catch {}
}

/**
 * Writes a change's new text, and a backup of the old, to temporary files. A full disk thus fails before any real file
 * changes.
 */
function stage(change: Change): void {
  const { file } = change;
  fs.mkdirSync(path.dirname(file), { recursive: true });
  if (change.action !== "remove") fs.writeFileSync(temporary(file, "new"), change.text, { flush: true });
  if ("mode" in change) fs.chmodSync(temporary(file, "new"), change.mode);
  if (change.action !== "create") fs.cpSync(file, temporary(file, "old"), { verbatimSymlinks: true });
}

function commit({ file, action }: Change): void {
  if (action === "remove") fs.rmSync(file);
  else fs.renameSync(temporary(file, "new"), file);
}

function revert({ file, action }: Change): void {
  if (action === "create") fs.rmSync(file);
  else fs.renameSync(temporary(file, "old"), file);
}

/** Makes all of the changes or none. Files that are up to date keep their time stamps. */
export function applyChanges(changes: readonly Change[], cwd: string): void {
  const pending = changes.filter(({ action }) => action !== "keep");
  const folders = [...new Set(changes.map(({ file }) => path.dirname(file)))];
  const newFolders = folders.flatMap((folder) => [...ancestors(folder)]).filter((folder) => !fs.existsSync(folder));
  const committed: Change[] = [];
  let current = cwd;
  try {
    for (const change of pending) {
      current = change.file;
      stage(change);
    }
    for (const change of pending) {
      current = change.file;
      commit(change);
      committed.push(change);
    }
  } catch (error) {
    for (const change of committed) attempt(() => revert(change));
    throw new AutoFluentError(`Cannot write to ${shown(path.dirname(current), cwd)}: ${causeOf(error)}.`, {
      cause: error,
    });
  } finally {
    for (const folder of folders) attempt(() => sweep(folder));
    if (committed.length < pending.length) for (const folder of newFolders) attempt(() => fs.rmdirSync(folder));
  }
}
