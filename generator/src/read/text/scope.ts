import type { ts } from "ts-morph";
import { type Code, code, join, symbol } from "../../model/code.js";
import type { Context } from "../context.js";

/** The precedence of a piece of type text. An operand with too low a precedence gets parentheses: `(A | B)[]`. */
export const Binding = { Function: 0, Union: 1, Intersection: 2, Operator: 3, Atom: 4 } as const;

export interface Text {
  readonly code: Code;
  readonly binding: number;
}

/** The state of writing one type: which type parameters are in scope, and which fallbacks are allowed. */
export interface Scope {
  readonly context: Context;
  readonly parameters: ReadonlyMap<ts.Type, Code>;
  /** The enclosing types that are being written out, by which a recursive type is detected. */
  readonly open: readonly ts.Type[];
  /** Whether a type that has no public name may be declared again in the output. */
  readonly mayCopy?: boolean;
  /**
   * Whether the higher size limits apply. They do on the last attempt, when a step would otherwise lose its exact
   * types.
   */
  readonly isLastResort?: boolean;
  /**
   * The function that writes any type. It is passed along here so that the files for each kind of type need no import
   * cycle.
   */
  readonly write: (type: ts.Type, scope: Scope) => Text;
}

/** Thrown for a type that cannot be written from outside its library. `what` says which kind, for the report. */
export class Unnameable {
  constructor(readonly what: string) {}
}

/** Runs `write`. If that meets a type which cannot be written, returns the result of `otherwise`, or `undefined`. */
export function attempt<T, Failure = undefined>(write: () => T, otherwise?: (what: string) => Failure): T | Failure {
  try {
    return write();
  } catch (error) {
    if (error instanceof Unnameable) return otherwise?.(error.what) as Failure;
    throw error;
  }
}

/**
 * The scope for the last attempt at a type. It may copy large tables, and use paths such as
 * `ReturnType<typeof create>`.
 */
export const lastResort = (scope: Scope): Scope => ({
  ...scope,
  context: { ...scope.context, paths: scope.context.heldPaths ?? scope.context.paths },
  mayCopy: true,
  isLastResort: true,
});

export const atom = (text: Code | string): Text => ({ code: join([text]), binding: Binding.Atom });

export function typeCode(type: ts.Type, scope: Scope, binding: number = Binding.Function): Code {
  const text = scope.write(type, scope);
  return text.binding < binding ? code`(${text.code})` : text.code;
}

/** Adds type parameters to a scope. One whose name is already in use gets a suffix: `T_`. */
export function declare(scope: Scope, declared: readonly ts.Type[] = []): Scope {
  if (declared.length === 0) return scope;
  const parameters = new Map(scope.parameters);
  for (const parameter of declared) {
    const taken = new Set(Array.from(parameters.values(), ({ id }) => id));
    let name = parameter.symbol.name;
    while (taken.has(symbol({ kind: "local", name }).id)) name += "_";
    parameters.set(parameter, symbol({ kind: "local", name }));
  }
  return { ...scope, parameters };
}
