// The format of `rules.json`, which holds a package's configuration as JSON. With it, a project can use the package as
// an input without running any of the package's code.
import type { Entry } from "./target.js";

export const RULES_FILE = "rules.json";

/** The version of the format. Raise it only if an older generator would misread a new file, not for an added key. */
export const RULES_FORMAT = 1;

/** The compiler options from a package's own tsconfig that its library needs, such as `lib: ["dom"]`. */
export interface CompilerNeeds {
  readonly lib?: readonly string[];
  readonly types?: readonly string[];
  readonly customConditions?: readonly string[];
}

/**
 * The rules for one entry of a package. `docs` and `tsconfig` are left out, since the project that uses it sets those.
 */
export interface EntryRules extends Omit<Entry, "docs" | "tsconfig"> {
  readonly compilerOptions?: CompilerNeeds;
}

export interface RulesFile extends EntryRules {
  readonly generator: "autofluent";
  readonly format: typeof RULES_FORMAT;
  /** The package's further entries. Each inherits the top-level rules for the keys that it does not set itself. */
  readonly entries?: Readonly<Record<string, EntryRules>>;
}

/** Whether a package's name ends in `.autofluent`. Such a package is expected to have a `rules.json`. */
export const isChainsPackageName = (name: unknown): boolean => typeof name === "string" && name.endsWith(".autofluent");
