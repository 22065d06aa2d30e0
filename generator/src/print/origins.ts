// Each printed line remembers the type or member that it came from, so that a compiler error can be traced back to it.
import type { Code } from "../model/code.js";
import type { LibraryType, Member } from "../model/library.js";
import { wrapped } from "./wrap.js";

export interface Origin {
  /** The type whose chain or merged interface holds the line. */
  readonly type?: LibraryType;
  readonly member?: Member;
  /** The name of the step or extension method. */
  readonly step?: string;
  /** The module that the line imports or merges into. */
  readonly module?: string;
  /** The name of the copied type that the line declares. */
  readonly copy?: string;
  /** The line's code, for a line that belongs to no one type, such as a row of the lookup tables. */
  readonly code?: Code;
}

export type Line = string | { readonly text: string; readonly origin: Origin };

/** A line that is still `Code`: the names in it have not been turned into text yet. */
export type CodeLine = Code & { readonly origin?: Origin };

export interface Printed {
  readonly text: string;
  /** The lines that have an origin, as offsets into `text`. */
  readonly ranges: readonly { readonly start: number; readonly end: number; readonly origin: Origin }[];
}

export const textOf = (line: Line): string => (typeof line === "string" ? line : line.text);

export const spellLines = (lines: readonly CodeLine[], spell: (code: Code) => string): Line[] =>
  lines.map((line) => ({ text: spell(line), origin: line.origin ?? { code: line } }));

export const ofType = (type: LibraryType, lines: readonly Line[]): Line[] =>
  lines.map((line) => ({ text: textOf(line), origin: typeof line === "string" ? { type } : { ...line.origin, type } }));

/** Joins sections into a file's text, with an empty line between them, and records where each line's origin lies. */
export function printedOf(sections: readonly (readonly Line[])[]): Printed {
  const lines = sections.flatMap((section, index) => (index > 0 ? ["", ...section] : section));
  const ranges: Printed["ranges"][number][] = [];
  let text = "";
  for (const line of lines) {
    const start = text.length;
    text += `${wrapped(textOf(line))}\n`;
    if (typeof line !== "string") ranges.push({ start, end: text.length - 1, origin: line.origin });
  }
  return { text, ranges };
}
