import type { Drafter } from "./check/check-drafts.js";
import { planImports } from "./plan/imports.js";
import { planRuns, type RunOptions } from "./plan/runs.js";
import { printChain } from "./print/chain.js";
import { printImports } from "./print/imports.js";
import { layoutOf } from "./read/layout.js";

/** Drafts chains for a file's runs. Call `options.known.ask` first, so that each object's steps are known. */
export const toChains =
  (options: RunOptions): Drafter =>
  (source, refused) => {
    const { runs, left, hasMore } = planRuns(source, options, refused);
    if (runs.length === 0) return { rewrites: [], imports: [], left, hasMore };
    const layout = layoutOf(source);
    const used = options.libraries.filter((library) => runs.some((run) => run.library === library));
    const imports = planImports(source, used);
    return {
      rewrites: runs.map((run) => printChain(layout, run, imports.names.get(run.library) ?? "")),
      imports: printImports(layout, imports),
      left,
      hasMore,
    };
  };
