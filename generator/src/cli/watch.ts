import { readdirSync } from "node:fs";
import path from "node:path";
import { setTimeout } from "node:timers/promises";
import { isOutputName } from "../generated-files.js";
import { ancestors, slashed, statOf } from "../paths.js";
import { note } from "./terminal.js";

const POLL_MS = 250;

export interface Watcher {
  add(path: string): void;
  /**
   * Returns an `add` for the paths that one target reads. It ignores the changes made by writing that target's output
   * to `folder`.
   */
  forOutput(folder: string): (path: string) => void;
}

function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder);
  } catch {
    return [];
  }
}

/**
 * A string that changes when a path does. For a folder it is the list of names inside, except those that the run itself
 * writes.
 */
function stampOf(file: string, isWritten: (path: string) => boolean): string {
  const stats = statOf(file);
  if (!stats) return isWritten(file) ? "folder " : "missing";
  if (!stats.isDirectory()) return `${stats.ino} ${stats.size} ${stats.mtimeMs} ${stats.ctimeMs}`;
  // The contents of folders in node_modules are ignored, since tools add caches there. `@types` counts: a new package
  // there adds globals.
  if (file.includes("/node_modules") && !file.endsWith("/@types")) return "folder ";
  return `folder ${namesIn(file)
    .filter((name) => !isWritten(slashed(path.join(file, name))))
    .join("/")}`;
}

/**
 * Inside an installed package, only package.json is watched. It changes with every new version, and spares polling
 * thousands of files.
 */
function isWorthWatching(file: string): boolean {
  return !/\/node_modules\/(?:@[^/]+\/)?[^@/][^/]*\/./.test(file) || file.endsWith("/package.json");
}

/**
 * Calls `run` again whenever a path that it looked at changes, appears or is deleted. The paths are polled against
 * their state from before they were read. That also catches an edit during a run, and an editor that saves by renaming.
 */
export async function watch(run: (watcher: Watcher) => Promise<unknown>): Promise<never> {
  for (;;) {
    const changeTests = new Map<string, () => boolean>();
    const add = (file: string, isWritten: (path: string) => boolean = () => false): void => {
      if (changeTests.has(file) || !isWorthWatching(file)) return;
      const stamp = stampOf(file, isWritten);
      changeTests.set(file, () => stampOf(file, isWritten) !== stamp);
    };
    const forOutput: Watcher["forOutput"] = (folder) => {
      const folders = new Set(ancestors(folder));
      const isOutput = (file: string) => path.dirname(file) === folder && isOutputName(file);
      return (file) => (isOutput(file) ? undefined : add(file, (each) => folders.has(each) || isOutput(each)));
    };
    await run({ add, forOutput });
    note("Watching for changes.");
    do await setTimeout(POLL_MS);
    while (![...changeTests.values()].some((hasChanged) => hasChanged()));
  }
}
