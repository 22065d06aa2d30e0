import { type Rules, rulesOf } from "./rules.js";
import type { EntryRules } from "./rules-file.js";

/** The most unmatched rules that a warning lists. With an old version of a library, hundreds can be unmatched. */
const SHOWN = 3;

/**
 * The rules of a package of chains that is used as an input. It also collects warnings about them, such as which rules
 * match nothing in the installed version of the package's library.
 */
export class PackageRules {
  readonly patterns: Rules;
  readonly #unmatched = new Set<string>();
  readonly #warnings: string[] = [];
  #isNarrowed = false;

  constructor(
    /** The package's name as it stands in the target's `input`, such as `three.autofluent/addons`. */
    readonly name: string,
    readonly target: EntryRules,
  ) {
    this.patterns = rulesOf(target);
  }

  warn(warning: string): void {
    this.#warnings.push(`${this.name}: ${warning}`);
  }

  noteUnmatched(rules: readonly string[]): void {
    for (const rule of rules) this.#unmatched.add(rule);
  }

  /**
   * Records that only part of the package's library is read. Unmatched rules are then expected, and give no warning.
   */
  noteNarrowed(): void {
    this.#isNarrowed = true;
  }

  /** The package's warnings. Call this after printing, since a rule can still find its match until then. */
  warnings(): string[] {
    return [...this.#unmatchedLine(), ...this.#warnings];
  }

  #unmatchedLine(): string[] {
    // An unmatched `fallbackTypes` pattern gives no warning, since that key is for types which some versions lack.
    const { fallbackTypes: _expected, ...patterns } = this.patterns;
    const rules = [...this.#unmatched, ...Object.values(patterns).flatMap((each) => each.unused())];
    if (this.#isNarrowed || rules.length === 0) return [];
    const count = rules.length === 1 ? "1 rule matches" : `${rules.length} rules match`;
    const more = rules.length > SHOWN ? `; and ${rules.length - SHOWN} more` : "";
    return [
      `${this.name}: ${count} nothing in the installed version of its library: ${rules.slice(0, SHOWN).join("; ")}${more}.`,
    ];
  }
}
