import type { SourceMap } from "magic-string";
import type { Host } from "./host.js";
import { findLibrary } from "./libraries/find-library.js";
import { runtimeSpecifier } from "./libraries/runtime-specifier.js";
import type { UncompiledChain } from "./options.js";
import { printModule } from "./print/module.js";
import { findEntries } from "./read/entries.js";
import { type Skip, readModule } from "./read/module.js";
import { planChains } from "./read/plan.js";

export interface Compiled {
  /** Missing if nothing changed. */
  readonly output?: { readonly code: string; readonly map: SourceMap };
  readonly uncompiled: readonly UncompiledChain[];
}

function locate(code: string, file: string, skips: readonly Skip[]): UncompiledChain[] {
  return skips
    .toSorted((a, b) => a.start - b.start)
    .map(({ start, reason }) => {
      const lines = code.slice(0, start).split(/\r\n?|\n/);
      return { file, line: lines.length, column: (lines.at(-1)?.length ?? 0) + 1, reason };
    });
}

/** Rewrites the chains of one module into plain statements, and lists those that it leaves alone. */
export async function compile(code: string, id: string, host: Host): Promise<Compiled> {
  const file = id.replace(/\?[^/\\]*$/, "");
  const module = readModule(code, id);
  // A syntax error is the bundler's to report, and a later plugin may well understand the file.
  if ("reason" in module) return { uncompiled: locate(code, file, [module]) };

  const entries = await findEntries(module, (specifier) => findLibrary(specifier, file, host));
  const plan = planChains(module, entries);
  const uncompiled = locate(code, file, [...entries.skips, ...plan.skips]);
  if (plan.chains.length === 0) return { uncompiled };

  const text = await printModule(module, entries, plan, (library) => runtimeSpecifier(library, file, host));
  const map = text.generateMap({ source: file, hires: "boundary", includeContent: true });
  return { output: { code: text.toString(), map }, uncompiled };
}
