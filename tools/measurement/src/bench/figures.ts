import type { Verdict } from "./section.js";

/** The value that a `share` of the samples lie below, interpolated between its neighbours. */
export function quantile(samples: readonly number[], share: number): number {
  const sorted = samples.toSorted((a, b) => a - b);
  const position = (sorted.length - 1) * share;
  const [low, high] = [sorted[Math.floor(position)], sorted[Math.ceil(position)]];
  if (low === undefined || high === undefined) throw new RangeError("There are no samples");
  return low + (high - low) * (position % 1);
}

const fixed = (value: number, digits: number) =>
  value.toLocaleString("en-US", { minimumFractionDigits: digits, maximumFractionDigits: digits });

export const count = (value: number) => fixed(value, 0);
export const times = (ratio: number) => `${fixed(ratio, 2)}×`;

export function duration(ms: number): string {
  const [value, unit] =
    ms >= 1e3 ? [ms / 1e3, "s"] : ms >= 1 ? [ms, "ms"] : ms >= 1e-3 ? [ms * 1e3, "µs"] : [ms * 1e6, "ns"];
  return `${fixed(value, value < 10 ? 2 : value < 100 ? 1 : 0)} ${unit}`;
}

/** In powers of 1,000. */
export function size(bytes: number): string {
  if (bytes < 1e3) return `${count(bytes)} B`;
  return bytes < 1e6 ? `${fixed(bytes / 1e3, 2)} kB` : `${count(bytes / 1e6)} MB`;
}

/** Judges the figure itself, not its rounded form. */
export function atMost(id: string, measure: string, value: number, limit: number, format = times): Verdict {
  return { id, measure, target: `at most ${format(limit)}`, figure: format(value), holds: value <= limit };
}
