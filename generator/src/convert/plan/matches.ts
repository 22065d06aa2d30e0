// Finds the steps that could replace a statement. It goes by the member's path, and does not look at types.
import { IDIOMS, type Statement, type Step } from "fluent-extensions/definitions";
import type { Span } from "../model/edits.js";
import { type Library, pathKey } from "../model/library.js";
import type { Access } from "../read/access.js";
import type { Action } from "../read/effects.js";
import { fullPathOf } from "../read/libraries.js";
import { hasCommentOutside } from "../read/obstacles.js";
import type { Source } from "../read/source.js";
import type { MemberStatement } from "../read/statements.js";

export interface Match {
  readonly name: string;
  readonly step: Step;
  /** The statement of the step that matched. An event's step can have several statements. */
  readonly meaning: Statement;
  /** The text that the step takes as its arguments. */
  readonly args: Span;
  /** Whether the step's name stands for the first argument, as `whenClick` does for `"click"`. */
  readonly namesEvent: boolean;
}

/** Restates a statement as an action on one of the objects on its path: for `a.b`, `a.b.c = 1` assigns `c`. */
export const actionOn = (object: Access, { operation, member, args }: MemberStatement): Action => ({
  operation,
  path: member.keys.slice(object.keys.length),
  args,
});

function argumentsFor(
  source: Source,
  statement: MemberStatement,
  meaning: Statement,
): Pick<Match, "args" | "namesEvent"> | undefined {
  const { ts } = source;
  const { operation, args, argsSpan } = statement;
  if (meaning.operation !== "subscribe")
    return meaning.operation === operation ? { args: argsSpan, namesEvent: false } : undefined;
  if (operation !== "call" || args.some(ts.isSpreadElement)) return undefined;
  if (IDIOMS[meaning.via].form !== "named")
    return args.length === 1 ? { args: argsSpan, namesEvent: false } : undefined;
  const [event, handler, ...options] = args;
  // A step handles `once` and `signal` itself, where the plain call passes them to the library. So a call with options
  // matches only if the library supports them natively, as the DOM does.
  if (!event || !handler || options.length > (meaning.via === "viaTarget" ? 1 : 0)) return undefined;
  if (!ts.isStringLiteralLike(event) || event.text !== meaning.key) return undefined;
  const isWrapped = /[\r\n]/.test(source.file.text.slice(argsSpan.start, event.getStart()));
  const kept = { start: isWrapped ? handler.pos : handler.getStart(), end: argsSpan.end };
  return hasCommentOutside(source, statement, kept) ? undefined : { args: kept, namesEvent: true };
}

/** The steps of a library that mean `statement` if they are called on `object`. An event's step comes first. */
export function matchesOf(source: Source, library: Library, object: Access, statement: MemberStatement): Match[] {
  const key = pathKey(actionOn(object, statement).path);
  const matches = (library.byPath.get(key) ?? []).flatMap(([name, step]) =>
    step.flatMap((meaning) => {
      const taken = argumentsFor(source, statement, meaning);
      return taken && pathKey(fullPathOf(meaning)) === key ? { name, step, meaning, ...taken } : [];
    }),
  );
  const isEvent = ({ meaning }: Match): number => Number(meaning.operation === "subscribe");
  return matches.sort((a, b) => isEvent(b) - isEvent(a));
}
