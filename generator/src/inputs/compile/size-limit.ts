import { AutoFluentError } from "../../errors.js";
import { statOf } from "../../paths.js";

/**
 * The most that one target may read: several times the catalogue's largest library. Much more would exhaust Node's
 * default heap.
 */
export const sizeLimit = { megabytes: 50, files: 20_000 } as const;

/**
 * Returns a function that counts a file towards the limit, and throws once it is passed. It uses the size on disk, so
 * nothing is parsed first.
 */
export function createSizeGuard(input: string): (file: string) => void {
  const seen = new Set<string>();
  let bytes = 0;
  return (file) => {
    if (seen.has(file)) return;
    seen.add(file);
    bytes += statOf(file)?.size ?? 0;
    if (bytes <= sizeLimit.megabytes * 1e6 && seen.size <= sizeLimit.files) return;
    const limit =
      seen.size > sizeLimit.files ? `${sizeLimit.files.toLocaleString("en-US")} files` : `${sizeLimit.megabytes} MB`;
    throw new AutoFluentError(
      `${input} is too large: with its imports it is over the limit of ${limit}. Generate from fewer modules, or split it into several targets.`,
    );
  };
}
