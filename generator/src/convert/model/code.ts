// The plan for turning a chain into statements. It holds positions in the file's text, and no syntax nodes.
import type { Edit, Span } from "./edits.js";

/** A span of the original text to copy. `renames` are the edits that replace an inlined callback's parameters. */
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
  /** Statements that are copied from the original text, with their own semicolons. */
  | { readonly kind: "copy"; readonly copy: Copy }
  | {
      readonly kind: "block";
      readonly head: Code;
      readonly body: readonly Line[];
      readonly otherwise?: readonly Line[];
    };

export const statement = (...parts: Parameters<typeof code>): Line => ({ kind: "statement", code: code(...parts) });

/**
 * A span of the chain's text, and the statements that replace it. Comments within the span are printed with those
 * statements.
 */
export interface Section extends Span {
  readonly lines: readonly Line[];
}

/** Where a chain's statements go. */
export type Placement =
  /**
   * The new statements replace the statement that holds the chain. `needsBraces` is set if that is a body without
   * braces, as in `if (test) chain;`.
   */
  | { readonly kind: "statement"; readonly needsBraces: boolean; readonly hasSemicolon: boolean }
  /** The new statements go before the statement that starts at `at`, and `value` replaces the chain. */
  | { readonly kind: "before"; readonly at: number }
  /** The new statements go in a block that replaces an arrow function's body. */
  | { readonly kind: "body" }
  /** The new statements go in a function that is called on the spot. */
  | { readonly kind: "function" };

/**
 * The plan for turning one chain into statements. Its span is the text to replace, which `sections` covers in order.
 */
export interface Unchained extends Span {
  /** The position that identifies this chain, so that it can be left as it is if its statements have an error. */
  readonly origin: number;
  readonly placement: Placement;
  readonly sections: readonly Section[];
  /** For a chain that uses `?.`, this is the `if (o != null)` that encloses every section after the first. */
  readonly guard: Code | undefined;
  /** The expression that stands in the chain's place, if its statements go before it. */
  readonly value: Code;
  readonly steps: number;
  readonly subject: string;
}
