// Compiled code is new text around pieces of the source that stay where they are. So edits can nest, and the source
// map of the user's own expressions is exact.
import type { Node, Span } from "oxc-parser";
import { commentsBefore } from "../read/comments.js";
import { isAnonymous } from "../read/syntax.js";
import type { Printer } from "./context.js";

/** The text that follows maps to this offset of the source. */
interface Anchor {
  readonly offset: number;
}

/** Each node must occur once, and in source order. */
export type Code = string | Node | Anchor | readonly Code[];

export function code(texts: TemplateStringsArray, ...values: Code[]): Code {
  return texts.map((text, index) => [text, values[index] ?? ""]);
}

export function commas(items: readonly Code[]): Code {
  return items.map((item, index) => (index === 0 ? item : [", ", item]));
}

/** `variable = value`, in a way that does not name a function after the variable. */
export function store(variable: string, value: Node): Code {
  return isAnonymous(value) ? code`${variable} = (0, ${value})` : code`${variable} = ${value}`;
}

function* partsOf(item: Code): Generator<string | Node | Anchor> {
  if (typeof item === "string" || "offset" in item) yield item;
  else if (!("type" in item)) for (const part of item) yield* partsOf(part);
  // A node's range leaves out its parentheses.
  else yield* item.type === "SequenceExpression" ? ["(", item, ")"] : [item];
}

/** The text of code that has no piece of the source in it, such as the body of a helper. */
export const textOf = (item: Code): string => [...partsOf(item)].filter((part) => typeof part === "string").join("");

/** Replaces a range of the source. Each piece that stays keeps the comments before it. */
export function replace(
  { module, text }: Pick<Printer, "module" | "text">,
  { start, end }: Span,
  replacement: Code,
): void {
  let cursor = start;
  let pending = "";
  const flush = (upTo: number): void => {
    if (upTo > cursor || pending) text.update(cursor, upTo, pending);
    cursor = upTo;
    pending = "";
  };
  for (const part of partsOf(replacement)) {
    if (typeof part === "string") pending += part;
    else if ("type" in part) {
      for (const comment of commentsBefore(module, part).filter((each) => each.start >= cursor)) {
        flush(comment.start);
        cursor = comment.end;
        if (comment.type === "Line") pending = "\n";
      }
      flush(part.start);
      cursor = part.end;
    } else if (part.offset > cursor) flush(part.offset);
  }
  flush(end);
}
