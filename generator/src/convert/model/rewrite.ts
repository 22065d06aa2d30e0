import type { Edit, Span } from "./edits.js";
import type { Left } from "./reasons.js";

export interface TracedEdit extends Edit {
  /**
   * Says which original statements each part of the new text came from, so that an error there can be blamed on them.
   * An entry covers the text from its `offset` up to the next entry's, and gives the positions at which those
   * statements start.
   */
  readonly origins: readonly { readonly offset: number; readonly at: readonly number[] }[];
}

/**
 * The edit for one run of statements that becomes a chain, or for one chain that becomes statements. Its span is that
 * of the original text.
 */
export interface Rewrite extends Span {
  readonly edits: readonly TracedEdit[];
  readonly steps: number;
  /** How many tokens shorter the code gets. It is 0 on the way back to statements, where they are not counted. */
  readonly savedTokens: number;
  /**
   * The name of the object's variable or property. A new error on a later line with this name is blamed on this
   * rewrite.
   */
  readonly subject: string;
}

/** The edits that one pass of the conversion would make to one file. */
export interface Draft {
  readonly rewrites: readonly Rewrite[];
  readonly imports: readonly Edit[];
  readonly left: readonly Left[];
  /** Whether the new text may hold more to convert, such as a run inside a handler of another run. */
  readonly hasMore: boolean;
}

export const editsOf = ({ imports, rewrites }: Draft): Edit[] => [
  ...imports,
  ...rewrites.flatMap(({ edits }) => edits),
];
