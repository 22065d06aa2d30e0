import { memberOf, quote, type Statement } from "fluent-extensions/definitions";

/** Every reason for which a member, a type or an extension method is left out. `%s` stands for a detail. */
const REASONS = {
  excluded: "excluded by the target",
  "excluded-by-package": "excluded by %s",
  tagged: "tagged %s",
  "does-not-compile": "does not compile: %s",
  "breaks-input": "would break %s: %s",
  // Reasons why a member gets no step.
  readonly: "readonly",
  "returns-value": "returns a value",
  "makes-object": "makes a new object",
  immutable: "returns a new value of an immutable type",
  "nullable-path": "the object on the way may be missing",
  "optional-method": "an optional method",
  "other-receiver": "needs another `this`",
  "not-callable": "cannot be called",
  static: "static",
  "symbol-key": "keyed by a symbol",
  "private-name": "private by convention",
  "unnameable-type": "its parameters hold %s, which cannot be named from outside",
  "nameless-event": "the event's name has no letter or digit",
  "reserved-name": "%s is reserved",
  "name-taken": "%s is taken by `%s`",
  // Reasons why a type gets no chain.
  "not-included": "not included by %s",
  "open-keys": "its keys depend on its type arguments",
  // Reasons why a step does not become an extension method.
  "member-clash": "%s has a member of this name",
  "index-signature": "does not fit the index signature of %s",
  "conflicting-bases": "%s would inherit two forms of it",
  // Reasons why a class gets no extension methods at all.
  "not-a-class": "is no class with a chain",
  "built-in": "a built-in of the language",
  "other-package": "belongs to another package",
  "no-constructor": "its constructor is not exported",
  "other-module": "exported only by %s, which is not among the inputs",
  "cannot-merge": "has no exported name that an interface can merge with",
  "any-constraint": "its type parameter %s extends `any`, so an interface merges with it only under skipLibCheck",
  "mapped-implementer": "%s implements a mapped type of it, and could not have the same methods",
  "no-members": "has no members, so that any value passes for it",
  "same-as-interface": "values of the interface %s pass for it, and would no longer",
  implemented: "%s implements it, and cannot be extended",
};

export type SkipCode = keyof typeof REASONS;

/** Why something is left out: a code for programs, and a reason for people. */
export interface Cause {
  readonly code: SkipCode;
  readonly reason: string;
}

export interface Skip extends Cause {
  readonly member: string;
}

export const cause = (code: SkipCode, ...details: string[]): Cause => ({
  reason: REASONS[code].replaceAll("%s", () => details.shift() ?? ""),
  code,
});

/** The name under which the report lists a skipped statement: `position`, `position.y` or `on("close")`. */
export function labelOf(statement: Statement): string {
  const isNamedEvent = statement.operation === "subscribe" && statement.key !== memberOf(statement);
  return memberPath(statement).join(".") + (isNamedEvent ? `(${quote(statement.key)})` : "");
}

/** The path of the member that a step is named after. For `o.position.set()` that is `position`, without the `set`. */
export const memberPath = ({ operation, path }: Statement): readonly string[] =>
  operation === "call" && path.length > 1 && path.at(-1) === "set" ? path.slice(0, -1) : path;
