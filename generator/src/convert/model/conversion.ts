import type { Reason } from "./reasons.js";

export interface Content {
  readonly text: string;
  readonly bytes: Buffer;
}

export interface FileResult {
  readonly file: string;
  readonly before: Content;
  readonly after: Content;
  /** The number of runs that became chains, or of chains that became statements. */
  readonly converted: number;
  readonly steps: number;
  readonly savedTokens: number;
  /** The statements or chains that were not converted. Their lines count from 1, in the new text. */
  readonly left: readonly { readonly line: number; readonly reason: Reason }[];
}

/** What the command would do. Nothing has been written yet. */
export interface Conversion {
  readonly files: readonly FileResult[];
  /** The files that could not be converted at all. Each error starts with the file's name. */
  readonly skipped: readonly { readonly file: string; readonly error: string }[];
  readonly warnings: readonly string[];
}

export const isChanged = ({ before, after }: FileResult): boolean => before.text !== after.text;
