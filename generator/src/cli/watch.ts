import { setTimeout } from "node:timers/promises";
import { statOf } from "../paths.js";
import { note } from "./terminal.js";

const POLL_MS = 250;

function stampOf(file: string): string {
  const stats = statOf(file);
  if (!stats) return "missing";
  // Tools keep caches in node_modules, and adding one is no change of ours.
  if (stats.isDirectory() && file.includes("/node_modules")) return "folder";
  return `${stats.ino} ${stats.size} ${stats.mtimeMs} ${stats.ctimeMs}`;
}

/** An installed package changes as a whole, so its package.json stands for its thousands of files. */
function isWorthWatching(file: string): boolean {
  return !/\/node_modules\/(?:@[^/]+\/)?[^@/][^/]*\/./.test(file) || file.endsWith("/package.json");
}

/**
 * Runs again whenever a path that the last run looked at changes, appears or goes. Polling those paths, each
 * stamped before it was read, also catches a change during a run and an editor that saves by renaming.
 */
export async function watch(run: (onRead: (file: string) => void) => Promise<unknown>): Promise<never> {
  for (;;) {
    const stamps = new Map<string, string>();
    await run((file) => {
      if (!stamps.has(file) && isWorthWatching(file)) stamps.set(file, stampOf(file));
    });
    note("Watching for changes.");
    do await setTimeout(POLL_MS);
    while ([...stamps].every(([file, stamp]) => stampOf(file) === stamp));
  }
}
