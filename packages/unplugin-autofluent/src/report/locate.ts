import type { UncompiledChain } from "../options.js";
import type { Skip } from "../read/module.js";

/** Turns offsets in `code` into lines and columns. */
export function locate(code: string, file: string, skips: readonly Skip[]): UncompiledChain[] {
  return skips
    .toSorted((a, b) => a.start - b.start)
    .map(({ start, reason }) => {
      const lines = code.slice(0, start).split(/\r\n?|\n/);
      return { file, line: lines.length, column: (lines.at(-1)?.length ?? 0) + 1, reason };
    });
}
