import { AutoFluentError } from "../errors.js";
import type { DeprecateRule, Target } from "./target.js";

function expressionOf(pattern: string): RegExp {
  const parts = pattern.split(/\*+/).map((text) => text.replace(/[\\^$.+?()[\]{}|]/g, "\\$&"));
  return new RegExp(`^${parts.join(".*")}$`, "s");
}

/**
 * The patterns of one configuration key, such as `exclude`. It tracks which of them have not matched anything yet, so
 * that they can be reported. A pattern that starts with `?` is allowed to match nothing.
 */
export class Patterns {
  readonly #tests: ReadonlyMap<string, RegExp>;
  readonly #unused: Set<string>;
  /**
   * One expression that joins all the patterns. It quickly rejects most names, of which a library can have a million.
   */
  readonly #any: RegExp;

  constructor(
    readonly key: string,
    patterns: readonly string[] = [],
  ) {
    const texts = patterns.map((pattern) => pattern.replace(/^\?/, ""));
    this.#tests = new Map(texts.map((pattern) => [pattern, expressionOf(pattern)]));
    this.#unused = new Set(patterns.filter((pattern) => !pattern.startsWith("?")));
    this.#any = new RegExp(Array.from(this.#tests.values(), ({ source }) => source).join("|"), "s");
  }

  get empty(): boolean {
    return this.#tests.size === 0;
  }

  /** Whether any pattern matches one of `names`, which may include doc tags. Matching patterns are marked as used. */
  match(names: readonly string[], eligible: (pattern: string) => boolean = () => true): boolean {
    if (!names.some((name) => this.#any.test(name))) return false;
    let found = false;
    for (const [pattern, test] of this.#tests) {
      if (!eligible(pattern) || !names.some((name) => test.test(name))) continue;
      this.#unused.delete(pattern);
      found = true;
    }
    return found;
  }

  /**
   * Whether a pattern matches `Owner.member` or one of the member's tags. Patterns without a dot are about types and
   * are ignored here, so that `*Helper` does not match `Light.showHelper`.
   */
  matchMember(owners: readonly string[], member: string, tags: readonly string[] = []): boolean {
    if (this.empty) return false;
    const names = [...owners.map((owner) => `${owner}.${member}`), ...tags];
    return this.match(names, (pattern) => pattern.includes(".") || pattern.startsWith("@"));
  }

  /**
   * Matches `flatten` patterns. For `Mesh.scale.*` and the owner `Mesh`, it calls `follow` with expressions for `scale`
   * and `*`; `isExact` says that the last key has no `*`. `follow` returns whether it found such members. Every dot is
   * tried as the end of the type's name, since a name like `shapes.Circle` has dots too.
   */
  matchPaths(owners: readonly string[], follow: (keys: readonly RegExp[], isExact: boolean) => boolean): void {
    for (const pattern of this.#tests.keys()) {
      const parts = pattern.split(".");
      for (let end = 1; end < parts.length - 1; end++) {
        const type = expressionOf(parts.slice(0, end).join("."));
        if (!owners.some((owner) => type.test(owner))) continue;
        if (follow(parts.slice(end).map(expressionOf), !parts.at(-1)?.includes("*"))) this.#unused.delete(pattern);
      }
    }
  }

  /** The last part of each pattern whose type is one of `owners`: `play` for `Player.play`. It is not a wildcard. */
  namesOn(owners: readonly string[]): string[] {
    const names = new Set<string>();
    for (const pattern of this.#tests.keys()) {
      const dot = pattern.lastIndexOf(".");
      const type = expressionOf(pattern.slice(0, dot));
      if (!owners.some((owner) => type.test(owner))) continue;
      this.#unused.delete(pattern);
      names.add(pattern.slice(dot + 1));
    }
    return [...names];
  }

  unused(): string[] {
    return Array.from(this.#unused, (pattern) => `${this.key} ${JSON.stringify(pattern)}`);
  }
}

/** The patterns of the `deprecate` key, each with its reason. */
export class Deprecations extends Patterns {
  readonly #rules: readonly DeprecateRule[];

  constructor(rules: readonly DeprecateRule[] = []) {
    super(
      "deprecate",
      rules.map(({ member }) => member),
    );
    this.#rules = rules;
  }

  /** The reason that the first matching rule gives for deprecating `Owner.member`. */
  reasonFor(owners: readonly string[], member: string): string | undefined {
    if (!this.matchMember(owners, member)) return undefined;
    return this.#rules.find((rule) => new Patterns(this.key, [rule.member]).matchMember(owners, member))?.reason;
  }
}

const PATTERN_KEYS = ["include", "exclude", "optIn", "hooks", "events", "flatten", "fallbackTypes"] as const;

export type Rules = Readonly<Record<(typeof PATTERN_KEYS)[number], Patterns> & { deprecate: Deprecations }>;

export const rulesOf = (target: Pick<Target, keyof Rules>): Rules =>
  ({
    ...Object.fromEntries(PATTERN_KEYS.map((key) => [key, new Patterns(key, target[key])])),
    deprecate: new Deprecations(target.deprecate),
  }) as Rules;

/**
 * Throws if there are rules that matched nothing. Such a rule is a typo, or names a member that the library removed.
 */
export function refuseUnused(target: Target, rules: readonly string[]): void {
  if (rules.length === 0) return;
  const input = [target.input].flat().join(", ");
  throw new AutoFluentError(`These rules match nothing in ${input}: ${rules.join("; ")}. Correct or remove them.`);
}
