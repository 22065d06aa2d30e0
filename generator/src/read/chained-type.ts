import type { ts } from "ts-morph";
import type { Code } from "../model/code.js";

/** An upstream type that is to get a chain. */
export interface ChainedType {
  /** The type as declared, with its own type parameters as arguments. */
  readonly type: ts.Type;
  readonly symbol?: ts.Symbol;
  readonly typeParameters: readonly ts.TypeParameter[];
  readonly path: readonly string[];
  readonly module?: string;
  readonly exported: boolean;
  /** Whether only a constant or the result of a call leads to it. */
  readonly lowPriority?: boolean;
  /** How to write the type, before its type arguments. */
  readonly code: Code;
  /** Whether `code` is a name, and not a way through another type. */
  readonly named: boolean;
}
