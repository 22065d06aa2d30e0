import { readFileSync, statSync } from "node:fs";

/** Reads and digests each file once, and again when it changes. A missing file gives `undefined`. */
export function cacheByFile<T>(digest: (text: string, file: string) => T): (file: string) => T | undefined {
  const cache = new Map<string, { readonly stamp: string; readonly value: T }>();
  return (file) => {
    const stats = statSync(file, { throwIfNoEntry: false });
    if (!stats?.isFile()) return undefined;
    const stamp = `${stats.ctimeMs} ${stats.size}`;
    const known = cache.get(file);
    if (known?.stamp === stamp) return known.value;
    const value = digest(readFileSync(file, "utf8"), file);
    cache.set(file, { stamp, value });
    return value;
  };
}
