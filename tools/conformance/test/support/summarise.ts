import type { Fault } from "../../src/audit/audit.js";

/** One line for each type and kind of fault. A type that gets the wrong chain would otherwise fill the screen. */
export function summarise(faults: readonly Fault[]): string[] {
  const groups = new Map<string, Fault[]>();
  for (const fault of faults) {
    const key = `${fault.kind} in ${fault.type}`;
    groups.set(key, [...(groups.get(key) ?? []), fault]);
  }
  return Array.from(groups, ([key, [first, ...more]]) =>
    [`${key}: ${first?.member}: ${first?.detail}`, ...(more.length > 0 ? [`(and ${more.length} more)`] : [])].join(" "),
  );
}
