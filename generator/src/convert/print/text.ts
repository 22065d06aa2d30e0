// Copies and writes text in a file's own style.
import type { Copy } from "../model/code.js";
import { applyEdits, contains, type Edit } from "../model/edits.js";
import type { Layout } from "../model/layout.js";

export const hasLineBreak = (text: string): boolean => /[\r\n]/.test(text);

/** The indentation of the line that holds a position. */
export function indentAt({ text }: Layout, position: number): string {
  let start = position;
  while (start > 0 && !hasLineBreak(text.charAt(start - 1))) start--;
  return /^[ \t]*/.exec(text.slice(start, position))?.[0] ?? "";
}

/** Copies text, and moves each of its further lines from the indentation `from` to `to`. */
export function copyText(layout: Layout, { start, end, renames = [] }: Copy, from: string, to: string): string {
  const text = layout.text.slice(start, end);
  const edits: Edit[] = renames.map((edit) => ({ ...edit, start: edit.start - start, end: edit.end - start }));
  for (const { index, 0: lineBreak } of from === to ? [] : text.matchAll(/\r\n?|\n/g)) {
    const line = index + lineBreak.length;
    const isKept = hasLineBreak(text.charAt(line)) || layout.literals.some((span) => contains(span, start + index));
    if (!isKept && text.startsWith(from, line)) edits.push({ start: line, end: line + from.length, text: to });
  }
  return applyEdits(text, edits);
}

/** Whether a statement that starts like this would continue a line before it that has no semicolon. */
export const continuesLine = (text: string): boolean => /^(?:[([`<]|\+(?!\+)|-(?!-)|\/(?![/*]))/.test(text);

const TRIVIA = /(?:\s|\/\/.*|\/\*[^]*?\*\/)*/y;

/** The position of the code that follows a position, past white space and comments. */
export function skipTrivia({ text }: Layout, position: number): number {
  TRIVIA.lastIndex = position;
  return position + (TRIVIA.exec(text)?.[0].length ?? 0);
}

/** The first characters of the code that follows a position, past white space and comments. */
export function codeAfter(layout: Layout, position: number): string {
  const start = skipTrivia(layout, position);
  return layout.text.slice(start, start + 2);
}
