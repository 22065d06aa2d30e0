// Words the `@deprecated` message of a step that misleads. It names another step, so it has to wait for the naming stage.
import type { Statement } from "fluent-extensions/definitions";
import type { Member } from "../model/library.js";
import type { Misleading } from "../model/signature.js";
import { memberPath } from "../model/skips.js";
import { sameItems } from "../same-items.js";

type Steps = ReadonlyMap<string, Member>;

function stepFor(steps: Steps, operation: Statement["operation"], path: readonly string[]): string | undefined {
  return [...steps].find(
    ([, { statement }]) => statement.operation === operation && sameItems(statement.path, path),
  )?.[0];
}

function adviceFor(steps: Steps, statement: Statement, instead: Misleading["instead"]): string | undefined {
  if (!instead) return undefined;
  const path = memberPath(statement);
  if (instead === "setter") {
    const setter = stepFor(steps, "assign", path);
    return setter && `Use \`${setter}\` instead.`;
  }
  const other = instead === "result" ? undefined : stepFor(steps, "call", path.with(-1, instead.method));
  return other ? `Use \`${other}\` instead.` : "Use a chain's `$map` or a plain call instead, and keep the result.";
}

/** The message on one line, such as "The getter returns a copy. Use `color` instead.". `steps` are those of the type. */
export function deprecationMessage(steps: Steps, statement: Statement, { reason, instead }: Misleading): string {
  const sentence = reason.replace(/\s+/g, " ").trim();
  const advice = adviceFor(steps, statement, instead);
  if (!advice) return sentence;
  return `${sentence}${/[.!?]$/.test(sentence) ? "" : "."} ${advice}`;
}
