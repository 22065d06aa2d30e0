export interface Span {
  readonly start: number;
  readonly end: number;
}

/** Replaces the text from `start` to `end`. It inserts if the two are equal. */
export interface Edit extends Span {
  readonly text: string;
}

export const contains = (span: Span, position: number): boolean => span.start <= position && position < span.end;

/** Sorts edits by position. Insertions at one position keep their order, and come before a replacement there. */
export const inTextOrder = <E extends Span>(edits: readonly E[]): E[] =>
  edits.toSorted((a, b) => a.start - b.start || a.end - b.end);

/** Applies edits that do not overlap. */
export function applyEdits(text: string, edits: readonly Edit[]): string {
  let [result, done] = ["", 0];
  for (const edit of inTextOrder(edits)) {
    result += text.slice(done, edit.start) + edit.text;
    done = edit.end;
  }
  return result + text.slice(done);
}

/** Pairs each edit with the span that its text takes up once all of them are applied. */
export function placeEdits<E extends Edit>(edits: readonly E[]): { edit: E; placed: Span }[] {
  let growth = 0;
  return inTextOrder(edits).map((edit) => {
    const start = edit.start + growth;
    growth += edit.text.length - (edit.end - edit.start);
    return { edit, placed: { start, end: start + edit.text.length } };
  });
}

/**
 * Returns a function that maps a position in the old text to its position after the edits. A position inside replaced
 * text maps to the start of the replacement.
 */
export function moverFor(edits: readonly Edit[]): (position: number) => number {
  const all = placeEdits(edits);
  return (position) => {
    // This binary search finds the last edit that starts at or before the position.
    let [low, high] = [0, all.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((all[middle]?.edit.start ?? Infinity) <= position) low = middle + 1;
      else high = middle;
    }
    const last = all[low - 1];
    if (!last) return position;
    return position < last.edit.end ? last.placed.start : last.placed.end + position - last.edit.end;
  };
}
