// Finds the errors that a conversion has added, and the statements that caused them.
import type { ts } from "ts-morph";
import { contains, type Edit, moverFor, placeEdits } from "../model/edits.js";
import { type Draft, editsOf, type Rewrite, type TracedEdit } from "../model/rewrite.js";
import { fluentImportsOf } from "../read/imports.js";
import { type Source, spanOf } from "../read/source.js";

/** The codes of the compiler's "declared but never used" errors, for one name and for a whole import. */
const UNUSED = new Set([6133, 6192]);

function errorsOf(source: Source): ts.Diagnostic[] {
  const { ts, program, file } = source;
  const errors = [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)];
  // An unused `fluent` is no new error, since its import is removed after all chains have become statements.
  const isSpareImport = ({ code, start = 0 }: ts.Diagnostic): boolean =>
    UNUSED.has(code) && fluentImportsOf(source).some(({ statement }) => contains(spanOf(statement), start));
  return errors.filter((each) => each.category === ts.DiagnosticCategory.Error && !isSpareImport(each));
}

/**
 * Returns the errors of `after` that `before` does not have. An error counts as old if one with the same code was at
 * the same place, or within the same replaced text. `before` is type-checked only if `after` has errors.
 */
export function newErrors(before: Source, after: Source, edits: readonly Edit[]): ts.Diagnostic[] {
  const errors = errorsOf(after);
  if (errors.length === 0) return [];
  const [move, placed] = [moverFor(edits), placeEdits(edits)];
  const old = new Map<string, number>();
  for (const { code, start = 0 } of errorsOf(before)) {
    const key = `${code} ${move(start)}`;
    old.set(key, (old.get(key) ?? 0) + 1);
  }
  return errors.filter(({ code, start = 0 }) => {
    const key = `${code} ${placed.find((each) => contains(each.placed, start))?.placed.start ?? start}`;
    const count = old.get(key) ?? 0;
    old.set(key, count - 1);
    return count <= 0;
  });
}

const originsOf = ({ edits }: Rewrite): number[] => edits.flatMap(({ origins }) => origins.flatMap(({ at }) => at));

/**
 * The positions of the statements or chains to leave unconverted because of an error. An error in new text blames the
 * statement that the text came from. An error elsewhere blames the nearest earlier rewrite of an object that its line
 * mentions, or else all rewrites.
 */
export function culpritsOf(draft: Draft, after: Source, errors: readonly ts.Diagnostic[]): number[] {
  const edits = editsOf(draft);
  const [move, placed] = [moverFor(edits), placeEdits<Edit & Partial<TracedEdit>>(edits)];
  const own = errors.flatMap(({ start = 0 }) => {
    const holder = placed.find((each) => contains(each.placed, start));
    return holder?.edit.origins?.findLast(({ offset }) => holder.placed.start + offset <= start)?.at ?? [];
  });
  // An error inside a chain can make its variable `any` and so cause errors elsewhere. The errors in new text are
  // therefore dealt with first.
  if (own.length > 0) return own;
  const { file } = after;
  const suspects = errors.flatMap(({ start = 0 }) => {
    const { character } = file.getLineAndCharacterOfPosition(start);
    const words = new Set(
      file.text.slice(start - character, file.getLineEndOfPosition(start)).split(/[^\p{ID_Continue}$#]+/u),
    );
    return draft.rewrites.findLast((each) => move(each.start) <= start && words.has(each.subject)) ?? [];
  });
  return (suspects.length > 0 ? suspects : draft.rewrites).flatMap(originsOf);
}
