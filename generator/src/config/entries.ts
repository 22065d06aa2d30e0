import path from "node:path";
import type { Target } from "./target.js";

/** Expands a target's `entries` key into complete targets. Each inherits the keys that it does not set itself, except `extend`. */
export function entryTargets({ entries = {}, ...target }: Target): [name: string, target: Target][] {
  return Object.entries(entries).map(([name, entry]) => [
    name,
    { ...target, extend: false, ...entry, out: path.join(target.out, name) },
  ]);
}

/** Whether the extension methods of a target or entry work only with the build plugin. */
export const isCompiledOnly = ({ extend }: Pick<Target, "extend">): boolean =>
  typeof extend === "object" && extend.compiledOnly === true;
