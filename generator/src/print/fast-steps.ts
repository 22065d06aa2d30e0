import { Patterns, refuseUnused } from "../config/rules.js";
import type { Target } from "../config/target.js";
import type { LibraryType } from "../model/library.js";
import type { NamedLibrary } from "../name/name-library.js";

type Optimize = Target["optimize"];

function sizeRule(optimize: Optimize): { isSmall(type: LibraryType): boolean; unused(): string[] } {
  const small = new Patterns("optimize.size", typeof optimize === "object" ? optimize.size : []);
  return { isSmall: ({ path }) => optimize === "size" || small.match([path.join(".")]), unused: () => small.unused() };
}

/**
 * The steps that `index.js` prints as literal methods, which engines can inline. These are the steps of every type that
 * is not optimized for size by the target or by its package.
 */
export function fastSteps({ types, library }: NamedLibrary, target: Target): ReadonlySet<string> {
  const own = sizeRule(target.optimize);
  const packages = new Map(library.packages.map((rules) => [rules, sizeRule(rules.target.optimize)]));
  // A user's subclass follows its base's package. Otherwise one custom element would make every DOM setter a literal
  // method.
  const isSmallByPackage = (type: LibraryType): boolean =>
    type.input.rules
      ? (packages.get(type.input.rules)?.isSmall(type) ?? false)
      : type.packages.length > 0 && type.bases.some((base) => isSmallByPackage(base.type));
  const fast = types.filter(({ type }) => {
    const [isAsked, isAdvised] = [own.isSmall(type), isSmallByPackage(type)];
    return !isAsked && (!isAdvised || target.optimize === "speed");
  });
  refuseUnused(target, own.unused());
  for (const [rules, rule] of packages) rules.noteUnmatched(rule.unused());
  return new Set(fast.flatMap(({ members }) => [...members.keys()]));
}
