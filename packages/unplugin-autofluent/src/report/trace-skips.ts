// Finds where the skips in a framework's output were written. A source map would tell, but builds seldom make one.
import type { Skip } from "../read/module.js";

const withoutSpaces = (text: string, start: number): string => text.slice(start, start + 200).replace(/\s/g, "");

function sharedLength(a: string, b: string): number {
  let length = 0;
  while (length < a.length && a[length] === b[length]) length++;
  return length;
}

/** The offsets at which the name at `start` is called or passed in the markup, the most similar first. */
function usesInMarkup(code: string, start: number, markup: string): number[] {
  const text = withoutSpaces(code, start);
  const [name] = /^[\p{ID_Continue}$]+/u.exec(code.slice(start, start + 200)) ?? [];
  return [...markup.matchAll(/[\p{ID_Continue}$]+(?=[()]|\.fluent\b)/gu)]
    .filter(([word]) => word === name)
    .map(({ index }) => index)
    .sort((a, b) => sharedLength(text, withoutSpaces(markup, b)) - sharedLength(text, withoutSpaces(markup, a)));
}

/**
 * Moves each skip in `code` to its counterpart among those `inScripts`, or else to the markup. One that is in neither
 * is the framework's own and is dropped: Vue's development build, for one, lists every import of a script.
 */
export function traceSkips(code: string, skips: readonly Skip[], inScripts: readonly Skip[], markup: string): Skip[] {
  const byOffset = (a: Skip, b: Skip): number => a.start - b.start;
  const unmatched = inScripts.toSorted(byOffset);
  const traced: Skip[] = [];
  const others = skips.toSorted(byOffset).filter(({ reason }) => {
    const index = unmatched.findIndex((skip) => skip.reason === reason);
    if (index >= 0) traced.push(...unmatched.splice(index, 1));
    return index < 0;
  });
  for (const { start, reason } of others) {
    // The reason can differ: Svelte passes on a chain that the script only stores.
    const inScript = unmatched.shift();
    const offset = usesInMarkup(code, start, markup).find((use) => !traced.some((skip) => skip.start === use));
    if (inScript) traced.push(inScript);
    else if (offset !== undefined) traced.push({ start: offset, reason });
  }
  return traced;
}
