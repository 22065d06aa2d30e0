import path from "node:path";
import type { Target } from "./target.js";

/** Expands a target's `entries` key into complete targets. Each inherits the keys that it does not set itself. */
export function entryTargets({ entries = {}, ...target }: Target): [name: string, target: Target][] {
  return Object.entries(entries).map(([name, entry]) => [
    name,
    { ...target, ...entry, extend: false, out: path.join(target.out, name) },
  ]);
}
