// Holds the types and helpers that are shared by the functions which write steps and verbs as statements.
import type { ts } from "ts-morph";
import { type Code, code, type Line, statement } from "../model/code.js";
import type { Vocabulary } from "../model/library.js";
import type { Reason } from "../model/reasons.js";
import { keysText, quoted } from "../model/layout.js";
import { setterOf } from "../read/dialect.js";
import { isConstant } from "../read/effects.js";
import { layoutOf } from "../read/layout.js";
import { type Source, spanOf } from "../read/source.js";
import { takesMember } from "../read/syntax.js";

/** Thrown to leave the whole chain as it is. */
export class Refusal extends Error {
  constructor(readonly reason: Reason) {
    super(reason);
  }
}

export function refuse(reason: Reason): never {
  throw new Refusal(reason);
}

/** An object, with code for it that several statements can safely repeat, such as a variable's name. */
export interface Named {
  readonly text: string;
  /** The object's type. It is missing for an object at a path that its owner's type does not declare. */
  readonly type: ts.Type | undefined;
}

export interface Expansion {
  readonly source: Source;
  readonly vocabulary: Vocabulary;
  readonly object: Named & { readonly type: ts.Type };
  /**
   * The name of `fluent` in the chain's file. It is missing for extension methods, whose callbacks get the object
   * itself.
   */
  readonly fluent: string | undefined;
  readonly freeName: (wanted: string) => string;
  /** The statements written so far. Expanding a step or verb appends to this list. */
  readonly lines: Line[];
}

export const copyOf = (node: ts.Node): Code => [spanOf(node)];

/** Copies an expression, in parentheses if it needs them before a `.member`, as `await load()` does. */
export const asReceiver = ({ source }: Expansion, node: ts.Expression): Code =>
  takesMember(source, node) ? copyOf(node) : code`(${copyOf(node)})`;

/** Stores a value in a new constant, and gives its name. */
export function keep({ lines, freeName }: Expansion, value: Code, wanted: string): string {
  const name = freeName(wanted);
  lines.push(statement`const ${name} = ${value}`);
  return name;
}

/** Evaluates an argument at this point, and returns code for its value that can be used anywhere later. */
export function evaluate(expansion: Expansion, node: ts.Expression, wanted = "value"): Code {
  const { source } = expansion;
  if (source.ts.isSpreadElement(node)) return code`...${keep(expansion, code`[${copyOf(node)}]`, "values")}`;
  return isConstant(source, node) ? copyOf(node) : [keep(expansion, copyOf(node), wanted)];
}

export const memberText = ({ source }: Expansion, object: string, keys: readonly string[]): string =>
  object + keysText(layoutOf(source), keys);

/** Adds `object.key = value`, or the call of the library's setter method that a step makes in its place. */
export function assign(expansion: Expansion, object: Named, key: string, value: Code): void {
  const { source, vocabulary, lines } = expansion;
  const setter = setterOf(source, vocabulary.dialect, object.type) ?? refuse("setter-route");
  lines.push(
    setter === "plain"
      ? statement`${memberText(expansion, object.text, [key])} = ${value}`
      : statement`${memberText(expansion, object.text, [setter.method])}(${quoted(layoutOf(source), key)}, ${value})`,
  );
}
