import { isDeepStrictEqual } from "node:util";

/** Throws unless every contestant has a result, and all have the same one. */
export function assertSameWork(results: Readonly<Record<string, unknown>>): void {
  const [first, ...others] = Object.entries(results);
  if (first?.[1] == null) throw new Error("The contestants gave no result to compare");
  const odd = others.find(([, result]) => !isDeepStrictEqual(result, first[1]));
  if (!odd) return;
  const shown = [first, odd].map(([name, result]) => `${name}: ${String(JSON.stringify(result)).slice(0, 500)}`);
  throw new Error(`"${odd[0]}" did not do the same work as "${first[0]}"\n${shown.join("\n")}`);
}
