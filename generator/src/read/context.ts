import type { ts } from "ts-morph";
import type { Rules } from "../config/rules.js";
import type { Source } from "../inputs/source.js";
import type { Code } from "../model/code.js";
import type { Copy } from "../model/library.js";
import { PublicNames } from "./public-names.js";

/** What every part of the reading stage shares. */
export interface Context {
  readonly source: Source;
  readonly checker: ts.TypeChecker;
  readonly names: PublicNames;
  /** How to write types that have no public name, such as `Widget["options"]`. */
  readonly paths: Map<ts.Type, Code>;
  /** The types that the output declares itself, in the order of their first use. */
  readonly copies: Map<ts.Symbol, Copy>;
  readonly rules: Rules;
  readonly docs: boolean;
}
