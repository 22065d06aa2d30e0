import type { ts } from "ts-morph";
import { applyEdits } from "../model/edits.js";
import { type Draft, editsOf } from "../model/rewrite.js";
import type { Recompile } from "../read/programs.js";
import { type Source, sourceOf } from "../read/source.js";
import { culpritsOf, newErrors } from "./new-errors.js";

/** Drafts a file's conversion without the statements or chains that start at the positions in `refused`. */
export type Drafter = (source: Source, refused: ReadonlySet<number>) => Draft;

export interface Checking {
  readonly recompile: Recompile;
  /** The texts of the files that earlier passes converted. */
  readonly texts: ReadonlyMap<string, string>;
  readonly onProgress?: ((stage: string, done: number, total: number) => void) | undefined;
}

export interface Checked {
  readonly drafts: ReadonlyMap<Source, Draft>;
  readonly texts: ReadonlyMap<string, string>;
  /** The program compiled with `texts` in place of the original files. It is missing if no draft changes anything. */
  readonly program: ts.Program | undefined;
}

/**
 * Drafts each file again and again, each time without the statements that caused a new compiler error, until no draft
 * has one. Their positions are added to the file's set in `files`. A round checks only the files that failed in the
 * round before.
 */
export function checkDrafts(files: ReadonlyMap<Source, Set<number>>, drafter: Drafter, checking: Checking): Checked {
  const { recompile, onProgress } = checking;
  const drafts = new Map<Source, Draft>();
  const texts = new Map(checking.texts);
  let program: ts.Program | undefined;
  for (let pending = [...files]; pending.length > 0; ) {
    const round = pending.map(([source, refused], index) => {
      onProgress?.("converting", index, pending.length);
      const draft = drafter(source, refused);
      const { fileName, text } = source.file;
      drafts.set(source, draft);
      if (draft.rewrites.length > 0 || checking.texts.has(fileName))
        texts.set(fileName, applyEdits(text, editsOf(draft)));
      else texts.delete(fileName);
      return { source, refused, draft };
    });
    const changed = round.filter(({ draft }) => draft.rewrites.length > 0);
    if (![...drafts.values()].some(({ rewrites }) => rewrites.length > 0)) return { drafts, texts, program: undefined };
    const next = (program = recompile(texts));
    pending = changed.flatMap(({ source, refused, draft }, index) => {
      onProgress?.("checking", index, changed.length);
      const after = sourceOf(source.ts, next, source.file.fileName);
      const errors = newErrors(source, after, editsOf(draft));
      if (errors.length === 0) return [];
      for (const position of culpritsOf(draft, after, errors)) refused.add(position);
      return [[source, refused] as [Source, Set<number>]];
    });
  }
  return { drafts, texts, program };
}
