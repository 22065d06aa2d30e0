import type { ts } from "ts-morph";
import type { Code } from "../model/code.js";
import type { Rank } from "../model/rank.js";

/** A type of the library that will get a chain, as the compiler sees it. */
export interface ChainedType {
  /** The type as declared. A generic one has its own type parameters as arguments: `Box<T>`. */
  readonly type: ts.Type;
  readonly symbol?: ts.Symbol;
  readonly typeParameters: readonly ts.TypeParameter[];
  readonly path: readonly string[];
  readonly module?: string;
  readonly rank: Rank;
  /** How the output refers to the type, without type arguments. */
  readonly code: Code;
  /** Whether `code` is a public name (`Widget`) and not a lookup through another type (`Widget["options"]`). */
  readonly named: boolean;
}
