import { readdirSync } from "node:fs";
import path from "node:path";
import { setTimeout } from "node:timers/promises";
import { isOutputName } from "../generated-files.js";
import { ancestors, slashed, statOf } from "../paths.js";
import { note } from "./terminal.js";

const POLL_MS = 250;

export interface Watcher {
  add(path: string): void;
  /** As `add`, for the paths that one target reads. Writing that target's output to `folder` is no change to them. */
  forOutput(folder: string): (path: string) => void;
}

function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder);
  } catch {
    return [];
  }
}

/** A folder's stamp is its list of names, without those for which `isWritten` holds. */
function stampOf(file: string, isWritten: (path: string) => boolean): string {
  const stats = statOf(file);
  if (!stats) return isWritten(file) ? "folder " : "missing";
  if (!stats.isDirectory()) return `${stats.ino} ${stats.size} ${stats.mtimeMs} ${stats.ctimeMs}`;
  // Tools keep caches in node_modules, and adding one is no change of ours.
  if (file.includes("/node_modules") && !file.endsWith("/@types")) return "folder ";
  return `folder ${namesIn(file)
    .filter((name) => !isWritten(slashed(path.join(file, name))))
    .join("/")}`;
}

/** An installed package changes as a whole, so its package.json stands for its thousands of files. */
function isWorthWatching(file: string): boolean {
  return !/\/node_modules\/(?:@[^/]+\/)?[^@/][^/]*\/./.test(file) || file.endsWith("/package.json");
}

/**
 * Runs again whenever a path that the last run looked at changes, appears or goes. Polling those paths, each
 * stamped before it was read, also catches a change during a run and an editor that saves by renaming.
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
