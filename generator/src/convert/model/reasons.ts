/** Why a statement or a chain was left as it is, in the words of the summary. */
export const REASONS = {
  "no-step": "it has no step",
  "too-few-steps": "its run has too few steps",
  "not-shorter": "the chain would be no shorter",
  "reads-variable": "an argument or a handler may read the variable before it is set",
  "replaces-object": "an object on its path may be replaced in between",
  narrowing: "later code relies on the type that the assignment narrowed",
  declares: "the assignment declares the property",
  "uses-this": "its function takes the type of `this` from the assignment",
  "setter-route": "the step may call the library's setter method, where the statement assigns",
  overridden: "a class of the project overrides the extension method",
  script: "the file is a script, which cannot import",
  "import-cycle": "the extension methods' module imports this file",
  "chain-escapes": "the chain is stored or passed on",
  optional: "it goes on with `?.`, and its result is used",
  verb: "a verb has no plain statement that does the same",
  "event-options": "it passes `once` or `signal` to a library that has no such options",
  piece: "a function that takes the chain cannot be written in line",
  "function-name": "a function would lose its name",
  suspends: "it has `await` or `yield`, and stands where no statement can",
  "unknown-step": "steps.json does not list one of its steps",
  untyped: "a type that decides its meaning is `any`",
  comment: "a comment is tied to its line, or has no place in the result",
  "type-error": "the result did not type-check",
} as const;

export type Reason = keyof typeof REASONS;

/** A statement or a chain that is not converted, with the position at which it starts. */
export interface Left {
  readonly at: number;
  readonly reason: Reason;
}
