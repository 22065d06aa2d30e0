import type { ts } from "ts-morph";
import type { PackageRules } from "../config/package-rules.js";
import type { Rules } from "../config/rules.js";
import type { Source } from "../inputs/source.js";
import type { Code } from "../model/code.js";
import type { Copy } from "../model/library.js";
import type { PublicNames } from "./public-names.js";

/** What every part of the reading stage shares. */
export interface Context {
  readonly source: Source;
  readonly checker: ts.TypeChecker;
  readonly names: Pick<PublicNames, "of" | "own">;
  /** `names` plus the exports of the library's own dependencies. The output imports those only where it has to. */
  indirectNames(this: void): Context["names"];
  /** How to write types that have no public name, such as `Widget["options"]`. */
  readonly paths: Map<ts.Type, Code>;
  /** `paths` plus those through constants and calls (`ReturnType<typeof create>`), for the input that is being read. */
  readonly heldPaths?: Map<ts.Type, Code>;
  /** The library's types that the output declares again because it cannot import them, in order of first use. */
  readonly copies: Map<ts.Symbol, Copy>;
  /** The patterns of the user's target (`exclude`, `optIn` and so on), which apply to every input. */
  readonly rules: Rules;
  /** The rules of the input that is being searched, if that input is a package of chains such as `three.autofluent`. */
  readonly packageRules?: PackageRules;
  readonly docs: boolean;
}
