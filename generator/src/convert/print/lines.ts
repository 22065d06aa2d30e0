// Prints planned statements, each on a line of its own.
import type { Code, Copy, Line } from "../model/code.js";
import type { Layout } from "../model/layout.js";
import { continuesLine, copyText, indentAt } from "./text.js";

/** Lists the pieces of original text that some code or lines copy. */
export const copiesIn = (code: Code): Copy[] => code.filter((part) => typeof part !== "string");

export const copiesOf = (lines: readonly Line[]): Copy[] =>
  lines.flatMap((line) => {
    if (line.kind === "block") return [...copiesIn(line.head), ...copiesOf([...line.body, ...(line.otherwise ?? [])])];
    return line.kind === "copy" ? [line.copy] : copiesIn(line.code);
  });

export const printCode = (layout: Layout, code: Code, indent: string): string =>
  code
    .map((part) => (typeof part === "string" ? part : copyText(layout, part, indentAt(layout, part.start), indent)))
    .join("");

/** Prints one statement. `terminator` is a semicolon, or nothing in code that has none. */
export function printLine(layout: Layout, line: Line, indent: string, terminator: string): string {
  if (line.kind === "block") {
    const block = (lines: readonly Line[]): string => {
      const inner = indent + layout.indent;
      const body = lines.map((each) => layout.newline + inner + printLine(layout, each, inner, terminator));
      return `{${body.join("")}${body.length > 0 ? layout.newline + indent : ""}}`;
    };
    const head = printCode(layout, line.head, indent);
    return `${head && `${head} `}${block(line.body)}${line.otherwise ? ` else ${block(line.otherwise)}` : ""}`;
  }
  const text = printCode(layout, line.kind === "copy" ? [line.copy] : line.code, indent);
  const isComplete =
    line.kind === "copy" && (text.endsWith(";") || (text.endsWith("}") && !/=>?\s*(?:function\b|\{)/.test(text)));
  return (!terminator && continuesLine(text) ? ";" : "") + text + (isComplete ? "" : terminator);
}
