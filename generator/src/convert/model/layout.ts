import { isIdentifier } from "fluent-extensions/definitions";
import type { Span } from "./edits.js";

/** A file's text, and the formatting conventions that new text in that file must follow. */
export interface Layout {
  readonly text: string;
  readonly newline: string;
  /** One level of indentation. */
  readonly indent: string;
  readonly quote: string;
  readonly usesSemicolons: boolean;
  /** The strings, templates and JSX texts that have line breaks. Indenting their lines would change their values. */
  readonly literals: readonly Span[];
}

export function quoted({ quote }: Layout, text: string): string {
  const double = JSON.stringify(text);
  return quote === '"' ? double : `'${double.slice(1, -1).replaceAll('\\"', '"').replaceAll("'", "\\'")}'`;
}

/** Prints a path of keys as member accesses: `["style", "font-size"]` becomes `.style["font-size"]`. */
export const keysText = (layout: Layout, keys: readonly string[]): string =>
  keys.map((key) => (isIdentifier(key) ? `.${key}` : `[${quoted(layout, key)}]`)).join("");
