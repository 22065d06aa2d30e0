import type MagicString from "magic-string";
import type { Node } from "oxc-parser";
import type { Library } from "../libraries/find-library.js";
import type { Link } from "../read/chain.js";
import type { Module } from "../read/module.js";
import type { Helpers } from "./helpers.js";
import type { Temporaries } from "./temporaries.js";

/** The printing of one module. */
export interface Printer {
  readonly module: Module;
  readonly text: MagicString;
  readonly helpers: Helpers;
  readonly temporaries: Temporaries;
  /** The expressions that are compiled as chains. */
  readonly chains: ReadonlySet<Node>;
  /** What stands for the parameter of an inlined callback, at each of its uses. */
  readonly substitutes: Map<Node, string>;
}

/** The printing of one step. */
export interface StepPrinter extends Printer {
  readonly library: Library;
  readonly link: Link;
  /** The variable that holds the chain's object. */
  readonly object: string;
  /** A variable for the length of this step. */
  readonly temporary: () => string;
}
