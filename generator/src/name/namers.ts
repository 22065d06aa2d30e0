import type { Statement } from "fluent-extensions/definitions";
import { refuseUnused } from "../config/rules.js";
import type { Target } from "../config/target.js";
import type { Library, LibraryType } from "../model/library.js";
import { type Naming, namingWith, type StepNamer, stepNamer, unusedRenames } from "./step-names.js";

/** Caches a namer's results, since every subtype asks again for the names of the statements that it inherits. */
function remembering(namer: StepNamer): StepNamer {
  const names = new Map<Statement, string | undefined>();
  return {
    ...namer,
    nameOf(statement) {
      if (!names.has(statement)) names.set(statement, namer.nameOf(statement));
      return names.get(statement);
    },
  };
}

/**
 * Returns a function that finds a type's namer, which depends on the packages whose rules apply to that type. `adapt`
 * can change the naming rules, as extension methods do.
 */
export function namersFor(target: Target, adapt: (naming: Naming) => Naming): (type: LibraryType) => StepNamer {
  const namers = new Map<string, StepNamer>();
  return ({ packages }) => {
    const key = packages.map(({ name }) => name).join();
    const namer = namers.get(key) ?? remembering(stepNamer(adapt(namingWith(target, packages))));
    namers.set(key, namer);
    return namer;
  };
}

/** Checks for `rename` rules that match nothing. The target's own are an error; a package's become a warning. */
export function checkRenames({ types, packages }: Library, target: Target): void {
  const unused = (naming: Naming, among: readonly LibraryType[]): string[] => {
    if (!naming.rename?.length) return [];
    const statements = new Set(among.flatMap(({ members }) => members.map(({ statement }) => statement)));
    return unusedRenames(naming, [...statements]);
  };
  refuseUnused(target, unused(target, types));
  for (const rules of packages) {
    const own = types.filter((type) => type.packages.includes(rules));
    rules.noteUnmatched(unused(rules.target, own));
  }
}
