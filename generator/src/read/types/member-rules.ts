// Decides which configured patterns apply to a type's members: the target's, those of the type's own package of chains,
// and those of each package whose library it derives from. The last are matched only against that library's class
// names. So three.js's `*Loader.load` applies to `class Ships extends Loader`, but not to an unrelated class
// `ShipLoader`.
import type { ts } from "ts-morph";
import type { PackageRules } from "../../config/package-rules.js";
import type { Rules } from "../../config/rules.js";
import type { SourceInput } from "../../inputs/source.js";
import { type Cause, cause } from "../../model/skips.js";
import type { Context } from "../context.js";
import { declares, packageDeclaring } from "../owners.js";
import { classesOf, lineageOf } from "./bases.js";

/**
 * The patterns of the target or of one package, with the type names that the `Type` in `Type.member` is matched
 * against.
 */
export interface RuleScope {
  readonly rules: Rules;
  readonly names: readonly string[];
  /** The package of chains that the patterns come from. It is missing for the target's own. */
  readonly input?: SourceInput;
}

export class MemberRules {
  /**
   * The packages whose patterns may exclude or rename this type's members. For a type that belongs to a package, later
   * inputs are left out, so that adding an input never changes that package's steps.
   */
  readonly deciding: readonly (RuleScope & { readonly from: PackageRules })[];

  constructor(
    /** All the patterns that apply to the type, starting with the target's. */
    readonly scopes: readonly [RuleScope, ...RuleScope[]],
    /** The input that the type belongs to. */
    readonly home: SourceInput | undefined,
  ) {
    this.deciding = scopes.flatMap(({ input, ...scope }) =>
      input?.rules && !(home?.rules && input.rank > home.rank) ? { ...scope, from: input.rules } : [],
    );
  }

  /**
   * Whether any `hooks` or `optIn` list names the member. Every list is asked, even after a match, because a pattern
   * that never matches is reported as unused.
   */
  lists(key: "hooks" | "optIn", member: string): boolean {
    return this.scopes.filter(({ rules, names }) => rules[key].matchMember(names, member)).length > 0;
  }

  /** The reason that a `deprecate` rule gives for the member. The target's own rules come before a package's. */
  deprecationOf(member: string): string | undefined {
    return this.scopes.map(({ rules, names }) => rules.deprecate.reasonFor(names, member)).find(Boolean);
  }

  /** Why a member is excluded, if it is. The target's `optIn` and `hooks` overrule a package's `exclude`. */
  exclusionOf(member: string, tags: () => readonly string[] = () => []): Cause | undefined {
    const excludes = ({ rules: { exclude }, names }: RuleScope) =>
      !exclude.empty && exclude.matchMember(names, member, tags());
    const [own] = this.scopes;
    const [first] = this.deciding.filter(excludes);
    if (excludes(own)) {
      // The packages' patterns for this member are marked as matched, so that the target's exclusion does not get them
      // reported as unused.
      for (const { rules, names } of this.deciding)
        for (const list of [rules.optIn, rules.hooks, rules.deprecate]) list.matchMember(names, member);
      return cause("excluded");
    }
    if (!first || own.rules.optIn.matchMember(own.names, member) || own.rules.hooks.matchMember(own.names, member))
      return undefined;
    return cause("excluded-by-package", first.from.name);
  }

  /**
   * A copy in which the target's patterns, and those of the type's own package, also match the type by these `names`.
   */
  alsoNamed(names: readonly string[]): MemberRules {
    const widened = (scope: RuleScope): RuleScope =>
      scope.input && scope.input !== this.home ? scope : { ...scope, names: [...names, ...scope.names] };
    const [own, ...others] = this.scopes;
    return new MemberRules([widened(own), ...others.map(widened)], this.home);
  }
}

/**
 * Collects the patterns that apply to a type. They match it by `ownNames` and by the names of its classes. `home` is
 * the type's input, and `bases` has the rules of its nearest ancestors that get chains.
 */
export function memberRulesOf(
  { checker, source, rules }: Context,
  type: ts.Type,
  home: SourceInput | undefined,
  ownNames: readonly string[] = [],
  bases: readonly MemberRules[] = [],
): MemberRules {
  const names = [...ownNames, ...lineageOf(checker, type)];
  const byPackage = new Map<SourceInput, readonly string[]>(home?.rules ? [[home, names]] : []);
  function add(input: SourceInput | undefined, more: readonly string[]): void {
    if (input && input !== home) byPackage.set(input, [...new Set([...(byPackage.get(input) ?? []), ...more])]);
  }
  for (const scope of bases.flatMap(({ scopes }) => scopes)) add(scope.input, scope.names);
  // An ancestor that gets no chain still brings the patterns of its library's package. If two entries of a package both
  // declare it, the one that is already listed is used.
  for (const each of source.inputs.some((input) => input.rules) ? classesOf(checker, type) : []) {
    const owner = [...byPackage.keys()].find((input) => declares(input, each.symbol));
    add(owner ?? packageDeclaring(source, each.symbol), lineageOf(checker, each));
  }
  const packages = [...byPackage].flatMap(([input, known]) =>
    input.rules ? { rules: input.rules.patterns, names: known, input } : [],
  );
  return new MemberRules([{ rules, names }, ...packages], home);
}
