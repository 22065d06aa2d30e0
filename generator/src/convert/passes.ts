// Converts files pass by pass. Each pass takes the outermost runs or chains, and so uncovers those inside them.
import type { ts } from "ts-morph";
import { checkDrafts, type Checking, type Drafter } from "./check/check-drafts.js";
import { moverFor } from "./model/edits.js";
import type { Left } from "./model/reasons.js";
import { editsOf, type Rewrite } from "./model/rewrite.js";
import { type Source, sourceOf } from "./read/source.js";

export interface Direction {
  /** Runs before each pass, with the files of that pass and the texts of those converted so far. */
  readonly prepare?: (sources: readonly Source[], texts: ReadonlyMap<string, string>) => void;
  readonly drafter: Drafter;
}

export interface Converted {
  readonly program: ts.Program;
  readonly texts: ReadonlyMap<string, string>;
  /** The outcome for each file, by its name. The positions of what was not converted refer to the new text. */
  readonly files: ReadonlyMap<string, { readonly rewrites: readonly Rewrite[]; readonly left: readonly Left[] }>;
}

export function runPasses(
  original: ts.Program,
  sources: readonly Source[],
  direction: Direction,
  how: Omit<Checking, "texts">,
): Converted {
  const files = new Map<string, { rewrites: Rewrite[]; left: Left[] }>();
  let [program, texts]: [ts.Program, ReadonlyMap<string, string>] = [original, new Map()];
  for (let pending = new Map(sources.map((source) => [source, new Set<number>()])); pending.size > 0; ) {
    direction.prepare?.([...pending.keys()], texts);
    const checked = checkDrafts(pending, direction.drafter, { ...how, texts });
    [program, texts] = [checked.program ?? program, checked.texts];
    const next = new Map<Source, Set<number>>();
    for (const [source, draft] of checked.drafts) {
      const [{ fileName }, move] = [source.file, moverFor(editsOf(draft))];
      const left = draft.left.map(({ at, reason }) => ({ at: move(at), reason }));
      files.set(fileName, { rewrites: [...(files.get(fileName)?.rewrites ?? []), ...draft.rewrites], left });
      if (!draft.hasMore || draft.rewrites.length === 0) continue;
      const isReplaced = (at: number): boolean => draft.rewrites.some(({ start, end }) => start <= at && at < end);
      const refused = [...(pending.get(source) ?? [])].filter((at) => !isReplaced(at));
      next.set(sourceOf(source.ts, program, fileName), new Set(refused.map(move)));
    }
    pending = next;
  }
  return { program, texts, files };
}
