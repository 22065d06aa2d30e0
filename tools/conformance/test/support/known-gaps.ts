// Faults of the generator that the checks find and that are not mended yet. Each is matched as narrowly as it can be.
import type { Fault } from "../../src/audit/audit.js";

const GAPS: ((fault: Fault, installed?: string) => boolean)[] = [
  // In this release an `FSWatcher` gets the chain of a plain `EventEmitter`, whose handlers take `any`.
  ({ kind, type }, installed) => kind === "any" && type === "node:fs#FSWatcher" && installed === "@types/node@20.0.0",
];

/** `installed` names the other release of the library that was checked, if any. */
export const withoutKnownGaps = (faults: readonly Fault[], installed?: string): Fault[] =>
  faults.filter((fault) => !GAPS.some((isGap) => isGap(fault, installed)));
