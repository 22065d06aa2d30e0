// Plans the chains of a file: which statements join, and why each of the others stays.
import type { Span } from "../model/edits.js";
import type { Library } from "../model/library.js";
import type { Left, Reason } from "../model/reasons.js";
import type { Run } from "../model/run.js";
import { nameOf } from "../read/access.js";
import { formatOf } from "../read/imports.js";
import { isUntyped, memberAt, originOfSymbol } from "../read/members.js";
import { obstacleOf } from "../read/obstacles.js";
import type { KnownSteps } from "../read/probe.js";
import { type Source, spanOf } from "../read/source.js";
import { type MemberStatement, type Reading, statementLists } from "../read/statements.js";
import { takesMember } from "../read/syntax.js";
import { type Grown, growRun } from "./grow-run.js";
import { isTyped, type Subject, subjectsAt } from "./subjects.js";

export interface RunOptions {
  readonly libraries: readonly Library[];
  readonly known: KnownSteps;
  /** The fewest statements that a run needs. If this is set, such a run is converted even if it gets no shorter. */
  readonly minSteps: number | undefined;
}

export interface PlannedRuns {
  readonly runs: readonly Run[];
  readonly left: readonly Left[];
  /** Whether the arguments of the planned runs hold further runs, which have to wait for the next pass. */
  readonly hasMore: boolean;
}

interface Attempt extends Grown {
  readonly run: Run;
  readonly statements: readonly MemberStatement[];
  /** Why the run is not converted. */
  readonly verdict: Reason | undefined;
}

/**
 * The tokens that a chain needs apart from its steps: `fluent(o)` and `.$value`, or `o`, and the end of its statement.
 */
function overheadOf(source: Source, { library, object, creation, head }: Subject): number {
  if (library.spelling === "fluent") return creation ? 5 : 2 * object.keys.length + 5;
  return creation ? (takesMember(source, head) ? 0 : 2) : 2 * object.keys.length + 2;
}

function verdictOn(
  source: Source,
  { library, savedTokens }: Run,
  count: number,
  options: RunOptions,
): Reason | undefined {
  if (count < (options.minSteps ?? 2)) return "too-few-steps";
  if (options.minSteps === undefined && savedTokens <= 0) return "not-shorter";
  if (!formatOf(source)) return "script";
  return options.known.importedBy.get(library.types)?.has(source.file.fileName) ? "import-cycle" : undefined;
}

/** Plans the runs of a file. `refused` has the positions of the statements that gave a compiler error as steps. */
export function planRuns(source: Source, options: RunOptions, refused: ReadonlySet<number>): PlannedRuns {
  const runs: (Run & Span)[] = [];
  const reasons = new Map<MemberStatement, Reason>();
  // A statement keeps the first reason recorded for it. Only "no-step" is replaced, since it may come from trying a
  // chain on the wrong object.
  const explain = (statement: MemberStatement, reason: Reason): void => {
    if ((reasons.get(statement) ?? "no-step") === "no-step") reasons.set(statement, reason);
  };

  function attempt(subject: Subject, list: readonly Reading[], index: number): Attempt | undefined {
    const { library, object, creation, head, type } = subject;
    if (creation && refused.has(creation.span.start)) return undefined;
    const available = options.known.of(source, library, type);
    if (![...available].some((name) => library.steps.has(name))) return undefined;
    const obstacle = (each: MemberStatement) =>
      refused.has(each.span.start) ? "type-error" : obstacleOf(source, each);
    const grown = growRun({ source, subject, available, obstacleOf: obstacle }, list, creation ? index + 1 : index);
    const statements = grown.choices.flatMap(({ covers }) => covers.map(({ statement }) => statement));
    const run: Run = {
      library,
      creation: creation?.span,
      head: spanOf(head),
      headNeedsParentheses: !takesMember(source, head),
      steps: grown.choices.map(({ step }) => step),
      savedTokens: grown.choices.reduce((sum, { savedTokens }) => sum + savedTokens, -overheadOf(source, subject)),
      subject: nameOf(object),
    };
    return { ...grown, run, statements, verdict: verdictOn(source, run, statements.length, options) };
  }

  /** Plans the best run that starts at a statement, and gives the number of statements that it takes. */
  function planAt(list: readonly Reading[], index: number): number {
    const subjects = subjectsAt(source, options.libraries, list, index);
    const attempts = subjects.flatMap((each) => (isTyped(source, each) && attempt(each, list, index)) || []);
    const length = ({ run, statements }: Attempt): number => statements.length + (run.creation ? 1 : 0);
    const rank = ({ run }: Attempt): number => options.libraries.indexOf(run.library);
    attempts.sort((a, b) => length(b) - length(a) || rank(a) - rank(b) || b.run.savedTokens - a.run.savedTokens);
    const best = attempts.find(({ verdict }) => !verdict);
    for (const { stop, statements, verdict } of best ? [best] : attempts) {
      if (stop) explain(stop.statement, stop.reason);
      if (verdict) for (const statement of statements) explain(statement, verdict);
    }
    const { statement } = list[index] ?? {};
    if (!best) {
      if (statement && subjects.some(({ creation, type }) => !creation && isUntyped(source, type)))
        explain(statement, "untyped");
      else if (statement && isOfLibrary(source, statement)) explain(statement, "no-step");
      return 1;
    }
    for (const each of [statement, ...best.statements]) if (each) reasons.delete(each);
    runs.push({
      ...best.run,
      start: (best.run.creation ?? best.run.head).start,
      end: best.statements.at(-1)?.span.end ?? 0,
    });
    return length(best);
  }

  for (const list of statementLists(source)) for (let index = 0; index < list.length; ) index += planAt(list, index);

  const outermost: (Run & Span)[] = [];
  for (const run of runs.toSorted((a, b) => a.start - b.start))
    if (run.start >= (outermost.at(-1)?.end ?? 0)) outermost.push(run);
  const left = Array.from(reasons, ([{ span }, reason]) => ({ at: span.start, reason }));
  return { runs: outermost, left, hasMore: outermost.length < runs.length };
}

/** Whether a statement's member belongs to the DOM or to a library, so that the summary should account for it. */
function isOfLibrary(source: Source, { member }: MemberStatement): boolean {
  const origin = originOfSymbol(source, memberAt(source, member.node));
  return origin === "library" || origin === "platform";
}
