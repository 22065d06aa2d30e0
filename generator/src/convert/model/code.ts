// The plan for turning a chain into statements. It holds positions in the file's text, and no syntax nodes.
import type { Edit, Span } from "./edits.js";

/** Text of the original, in which `renames` replace the parameters of an inlined function. */
export interface Copy extends Span {
  readonly renames?: readonly Edit[];
}

export type Code = readonly (string | Copy)[];

/** Joins new text and copied text: code`${object}.add(${child})`. */
export const code = (texts: TemplateStringsArray, ...parts: readonly (string | Copy | Code)[]): Code =>
  texts.flatMap((text, index) => [text, parts[index] ?? []].flat());

export const listed = (items: readonly Code[]): Code =>
  items.flatMap((item, index) => (index ? [", ", ...item] : item));

export type Line =
  | { readonly kind: "statement"; readonly code: Code }
  /** Statements of the original, with their own semicolons. */
  | { readonly kind: "copy"; readonly copy: Copy }
  | {
      readonly kind: "block";
      readonly head: Code;
      readonly body: readonly Line[];
      readonly otherwise?: readonly Line[];
    };

export const statement = (...parts: Parameters<typeof code>): Line => ({ kind: "statement", code: code(...parts) });

/** What a stretch of the chain becomes. The comments in that stretch stay with these lines. */
export interface Section extends Span {
  readonly lines: readonly Line[];
}

/** Where a chain's statements go. */
export type Placement =
  /** In place of the statement that holds the chain. `needsBraces` is for `if (test) chain;` and the like. */
  | { readonly kind: "statement"; readonly needsBraces: boolean; readonly hasSemicolon: boolean }
  /** Before the statement that starts at `at`. The chain itself gives way to `value`. */
  | { readonly kind: "before"; readonly at: number }
  /** In a block that replaces an arrow function's body. */
  | { readonly kind: "body" }
  /** In a function that is called on the spot. */
  | { readonly kind: "function" };

/** Its span is the text to replace, and its sections cover that text in order. */
export interface Unchained extends Span {
  /** The position to take back if the result has an error. */
  readonly origin: number;
  readonly placement: Placement;
  readonly sections: readonly Section[];
  /** The condition on which the sections after the first run, for a chain that goes on with `?.`. */
  readonly guard: Code | undefined;
  /** The expression that stands in the chain's place, if its statements go before it. */
  readonly value: Code;
  readonly steps: number;
  readonly subject: string;
}
