import { AutoFluentError } from "../../errors.js";
import { statOf } from "../../paths.js";

/** Several times the largest library in the catalogue. Much more would exhaust the heap that Node allows by default. */
export const sizeLimit = { megabytes: 50, files: 20_000 } as const;

/** Counts each file that it is given, by its size on disk, so that a refusal comes before the file is parsed. */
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
