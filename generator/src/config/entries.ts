import path from "node:path";
import type { Target } from "./target.js";

/** A target's further entries by name, each as a target of its own. */
export function entryTargets({ entries = {}, ...target }: Target): [name: string, target: Target][] {
  return Object.entries(entries).map(([name, entry]) => [
    name,
    { ...target, ...entry, extend: false, out: path.join(target.out, name) },
  ]);
}
