// The plan for turning statements into a chain. It holds positions in the file's text, and no syntax nodes.
import type { Span } from "./edits.js";
import type { Library } from "./library.js";

/** The span of a statement without its semicolon. `semicolon` is the position of that semicolon, if there is one. */
export interface StatementSpan extends Span {
  readonly semicolon: number | undefined;
}

export type PlannedStep =
  /** A step or verb that stands for one statement, and takes the text of `args`. */
  | { readonly kind: "single"; readonly name: string; readonly statement: StatementSpan; readonly args: Span }
  /** `$in("a.b", { x, y })`, which stands for several assignments. */
  | {
      readonly kind: "merged";
      readonly path: readonly string[];
      readonly entries: readonly { readonly statement: StatementSpan; readonly key: string; readonly value: Span }[];
    };

export interface Run {
  readonly library: Library;
  /** The statement that creates the object, such as `const o = new A();`, if it becomes part of the chain. */
  readonly creation: StatementSpan | undefined;
  /** The expression that the chain starts on. */
  readonly head: Span;
  /** Whether the head needs parentheses before a method can be called on it, as `await load()` does. */
  readonly headNeedsParentheses: boolean;
  readonly steps: readonly PlannedStep[];
  readonly savedTokens: number;
  readonly subject: string;
}

export const statementsOf = (step: PlannedStep): StatementSpan[] =>
  step.kind === "single" ? [step.statement] : step.entries.map(({ statement }) => statement);
