import type { PackageRules } from "../config/package-rules.js";
import { Patterns, refuseUnused } from "../config/rules.js";
import type { Target } from "../config/target.js";
import { ancestryOf, type ClassType } from "../model/library.js";
import { type Cause, cause } from "../model/skips.js";

export interface ExtensionExclusions {
  /** Why the class gets no extension methods, if a pattern excludes it. */
  ofClass(type: ClassType): Cause | undefined;
  /** Returns a function that takes a method's name, and gives the reason if a pattern excludes it from the class. */
  ofMethods(type: ClassType): (name: string) => Cause | undefined;
  /** Reports the patterns that matched nothing. Call it after `ofClass` and `ofMethods` have seen every class. */
  checkUnused(): void;
}

const patternsOf = ({ extend }: Pick<Target, "extend">): Patterns =>
  new Patterns("extend.exclude", typeof extend === "object" ? extend.exclude : []);

const lineageOf = (type: ClassType): string[] => Array.from(ancestryOf(type), ({ name }) => name);

const packageOf = ({ type }: ClassType): PackageRules | undefined => type?.input.rules;

/**
 * Applies the patterns of `extend.exclude`. The target's own patterns hold for every class. Those of a package among
 * the inputs, such as `three.autofluent`, hold only for the classes of its library and their subclasses.
 */
export function extensionExclusions(target: Target, packages: readonly PackageRules[]): ExtensionExclusions {
  const own = patternsOf(target);
  const theirs = packages.map((rules) => ({
    rules,
    patterns: patternsOf(rules.target),
    why: cause("excluded-by-package", rules.name),
  }));
  return {
    ofClass(type) {
      const found = theirs.find(({ rules, patterns }) => rules === packageOf(type) && patterns.match([type.name]));
      return own.match([type.name]) ? cause("excluded") : found?.why;
    },
    ofMethods(type) {
      const lineage = lineageOf(type);
      const scopes = theirs.map((scope) => {
        const bases = [...ancestryOf(type)].filter((base) => packageOf(base) === scope.rules);
        return { ...scope, names: bases.flatMap(lineageOf) };
      });
      return (name) => {
        const found = scopes.find(({ patterns, names }) => patterns.matchMember(names, name));
        return own.matchMember(lineage, name) ? cause("excluded") : found?.why;
      };
    },
    checkUnused() {
      refuseUnused(target, own.unused());
      for (const { rules, patterns } of theirs) rules.noteUnmatched(patterns.unused());
    },
  };
}
