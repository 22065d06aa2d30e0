import type { Compilation } from "./compile/compile.js";
import { ownership } from "./compile/ownership.js";
import { entriesOf } from "./modules.js";
import type { ResolvedGroup } from "./resolve/resolve-input.js";
import { identityOf, type Root } from "./resolve/root.js";
import type { SourceInput } from "./source.js";

/**
 * Divides the program's modules and scripts among the input groups. A module that two groups include goes to the first.
 */
export function sourceInputs(
  compilation: Compilation,
  groups: readonly ResolvedGroup[],
  readable: readonly Root[],
): SourceInput[] {
  const claimed = new Set<Root>();
  return groups.map(({ inputs, rules, roots: asked }, rank) => {
    const identities = new Set(asked.map(identityOf));
    const roots = readable.filter((root) => identities.has(identityOf(root)));
    const unclaimed = roots.filter((root) => !claimed.has(root));
    for (const root of roots) claimed.add(root);
    if (unclaimed.length < roots.length) rules?.noteNarrowed();
    const { entries, scripts } = entriesOf(compilation, unclaimed);
    return {
      rank,
      rules,
      name: unclaimed[0]?.specifier ?? "",
      rootModule: entries[0]?.specifier,
      askedFor: inputs,
      modules: new Set(entries.map(({ specifier }) => specifier)),
      scripts: new Set(scripts),
      owns: ownership(compilation, roots),
    };
  });
}
