import { AutoFluentError } from "../errors.js";
import type { Target } from "./target.js";

/** One list of a target's patterns. It remembers which of them have matched. */
export class Patterns {
  readonly #tests: ReadonlyMap<string, RegExp>;
  readonly #unused: Set<string>;

  constructor(
    readonly key: string,
    patterns: readonly string[] = [],
  ) {
    const escape = (text: string): string => text.replace(/[\\^$.+?()[\]{}|]/g, "\\$&");
    this.#tests = new Map(
      patterns.map((pattern) => [pattern, new RegExp(`^${pattern.split(/\*+/).map(escape).join(".*")}$`, "s")]),
    );
    this.#unused = new Set(patterns);
  }

  get empty(): boolean {
    return this.#tests.size === 0;
  }

  /** Whether a pattern matches one of the names or tags. */
  match(names: readonly string[], eligible: (pattern: string) => boolean = () => true): boolean {
    let found = false;
    for (const [pattern, test] of this.#tests) {
      if (!eligible(pattern) || !names.some((name) => test.test(name))) continue;
      this.#unused.delete(pattern);
      found = true;
    }
    return found;
  }

  /** A pattern for members has a dot or is a tag, so that `*Helper` does not catch `Light.showHelper`. */
  matchMember(owners: readonly string[], member: string, tags: readonly string[] = []): boolean {
    if (this.empty) return false;
    const names = [...owners.map((owner) => `${owner}.${member}`), ...tags];
    return this.match(names, (pattern) => pattern.includes(".") || pattern.startsWith("@"));
  }

  unused(): string[] {
    return Array.from(this.#unused, (pattern) => `${this.key} ${JSON.stringify(pattern)}`);
  }
}

export interface Rules {
  readonly include: Patterns;
  readonly exclude: Patterns;
  readonly optIn: Patterns;
}

export const rulesOf = (target: Target): Rules => ({
  include: new Patterns("include", target.include),
  exclude: new Patterns("exclude", target.exclude),
  optIn: new Patterns("optIn", target.optIn),
});

/** A rule that matches nothing is a typing mistake, or has outlived the upstream member that it was about. */
export function refuseUnused(target: Target, rules: readonly string[]): void {
  if (rules.length === 0) return;
  const input = [target.input].flat().join(", ");
  throw new AutoFluentError(`These rules match nothing in ${input}: ${rules.join("; ")}. Correct or remove them.`);
}
