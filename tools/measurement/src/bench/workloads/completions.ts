import type { EditorTask } from "../contestants/editor.js";
import { type Library, preamble } from "./libraries.js";
import type { Style } from "./steps.js";

/** A file that ends in a dot, after a library's first object or after one step on it, and what must be offered there. */
export function completionTask(library: Library, style: Style): Omit<EditorTask, "compilerOptions"> {
  const [[types, steps]] = library.families;
  const object = `a${types.split(" ")[0]}`;
  const starts = {
    plain: object,
    chained: `fluent(${object})${steps[0]?.chained}`,
    extended: `${object}${steps[0]?.extended}`,
  };
  return {
    source: `${preamble(library, style)}${starts[style]}.`,
    completes: steps.flatMap((step) => /\w+/.exec(step[style]) ?? []),
  };
}
