// Writes a verb's callback in line: the body of `(c) => c.x(1)` becomes `fluent(o).x(1)`, for the next pass to expand.
import type { ts } from "ts-morph";
import { type Code, code, type Copy, type Line, statement } from "../model/code.js";
import type { Edit } from "../model/edits.js";
import { accessOf } from "../read/access.js";
import { isConstant } from "../read/effects.js";
import { someNode, type Source, spanOf } from "../read/source.js";
import { closureAround, isWritten, someEagerNode, unwrapped } from "../read/syntax.js";
import { usesOf } from "../read/variables.js";
import { copyOf, type Expansion, refuse } from "./expansion.js";

/**
 * Returns the callback if its body can be written in line: it must be an arrow that is not `async`, has plain
 * parameters, and does not `return`.
 */
export function inlinable(source: Source, node: ts.Expression): ts.ArrowFunction | undefined {
  const { ts } = source;
  if (!ts.isArrowFunction(node) || node.modifiers || node.typeParameters) return undefined;
  const isPlain = ({ name, initializer, dotDotDotToken }: ts.ParameterDeclaration): boolean =>
    !initializer &&
    !dotDotDotToken &&
    !(ts.isIdentifier(name) && usesOf(source, name).some((use) => isWritten(source, use)));
  // A declaration such as `var` is scoped to its function, so it would leak out of the block that replaces the
  // callback.
  const needsFunction = (each: ts.Node): boolean =>
    ts.isReturnStatement(each) ||
    ts.isFunctionDeclaration(each) ||
    ts.isLabeledStatement(each) ||
    (ts.isVariableDeclarationList(each) && !(each.flags & ts.NodeFlags.BlockScoped));
  return node.parameters.every(isPlain) && !someEagerNode(source, node.body, needsFunction) ? node : undefined;
}

/** The edits that put `values` in the place of the parameters. A parameter without a value keeps its name. */
function renamesFor(
  source: Source,
  arrow: ts.ArrowFunction,
  values: readonly (string | undefined)[],
): Edit[] | undefined {
  const { ts } = source;
  const words = new Set(
    values.flatMap((value) => value?.match(/(?<![.\p{ID_Continue}$])[\p{ID_Start}$_][\p{ID_Continue}$]*/gu) ?? []),
  );
  const replaced = new Set<ts.Node>(arrow.parameters.filter((_, index) => values[index] !== undefined));
  const hides = (node: ts.Node): boolean =>
    ts.isIdentifier(node) &&
    words.has(node.text) &&
    (node.parent as ts.NamedDeclaration).name === node &&
    !replaced.has(node.parent) &&
    !ts.isPropertyAccessExpression(node.parent) &&
    !ts.isObjectLiteralElement(node.parent);
  if (arrow.parameters.length > values.length || someNode(arrow, hides)) return undefined;
  const edits: Edit[] = [];
  for (const [index, { name }] of arrow.parameters.entries()) {
    const text = values[index];
    if (text === undefined) continue;
    if (!ts.isIdentifier(name)) return undefined;
    for (const use of usesOf(source, name)) {
      // The callback cannot be inlined if the object's code uses `this` and the parameter is used inside a nested
      // function, or if the parameter follows `typeof`, which takes only a name.
      const isMisplaced = (words.has("this") && closureAround(source, use) !== arrow) || ts.isTypeQueryNode(use.parent);
      if (isMisplaced) return undefined;
      const key = ts.isShorthandPropertyAssignment(use.parent) && text !== use.text ? `${use.text}: ` : "";
      edits.push({ ...spanOf(use), text: key + text });
    }
  }
  return edits;
}

function bodyLines({ ts }: Source, { body }: ts.ArrowFunction, renames: readonly Edit[], isInBlock: boolean): Line[] {
  if (!ts.isBlock(body)) return [statement`${{ ...spanOf(body), renames }}`];
  const [first, last] = [body.statements[0], body.statements.at(-1)];
  if (!first || !last) return [];
  const lines: Line[] = [{ kind: "copy", copy: { start: first.getStart(), end: last.end, renames } }];
  const declares = body.statements.some((each) => ts.isVariableStatement(each) || ts.isDeclarationStatement(each));
  return declares && !isInBlock ? [{ kind: "block", head: [], body: lines }] : lines;
}

/** The arguments to write in a direct call of a callback. The compiler refuses more than the callback declares. */
function valuesFor({ ts, checker }: Source, callback: ts.Expression, values: readonly string[]): readonly string[] {
  const [signature, ...others] = checker.getTypeAtLocation(callback).getCallSignatures();
  const declaration = signature?.declaration as ts.FunctionLikeDeclaration | undefined;
  if (!signature || !declaration?.body || others.length > 0 || ts.hasRestParameter(declaration)) return values;
  const readsAll = someNode(declaration, (node) => ts.isIdentifier(node) && node.text === "arguments");
  return readsAll ? values : values.slice(0, signature.parameters.length);
}

/** Writes a call of a callback that cannot be inlined. A verb calls its callback without a `this`. */
function callOf({ source }: Expansion, callback: ts.Expression, values: readonly string[]): Code {
  const { ts } = source;
  const args = valuesFor(source, callback, values).join(", ");
  const inner = unwrapped(source, callback);
  if (ts.isArrowFunction(inner) || ts.isFunctionExpression(inner)) return code`(${copyOf(callback)})(${args})`;
  const access = accessOf(source, callback);
  if (access?.owner) return code`(0, ${copyOf(callback)})(${args})`;
  return access || ts.isCallExpression(callback) ? code`${copyOf(callback)}(${args})` : refuse("piece");
}

/** Returns the code for a callback's result on the chain's object: `(m) => m.id` gives `mesh.id`. */
export function resultOf(expansion: Expansion, callback: ts.Expression): Code {
  const { source, object } = expansion;
  const arrow = inlinable(source, callback);
  const renames = arrow && !source.ts.isBlock(arrow.body) && renamesFor(source, arrow, [object.text]);
  return renames ? [{ ...spanOf(arrow.body), renames } satisfies Copy] : callOf(expansion, callback, [object.text]);
}

export interface Passing {
  /** The code for the object that the callback gets as its first argument. */
  readonly object: string;
  /** Whether the callback takes `fluent(object)` instead of the object. This is ignored for extension methods. */
  readonly takesChain: boolean;
  /**
   * The code for a callback's parameters after the first, such as `item` and `index` in `$each`. An element that is
   * `undefined` keeps the parameter's name, and the caller declares a variable of that name.
   */
  readonly others?: readonly (string | undefined)[];
  /** Whether the lines are the body of an `if` or a loop. */
  readonly isInBlock?: boolean;
}

/** Returns the statements that replace a verb's call of its callback: the inlined body, or else a direct call. */
export function expandPiece(expansion: Expansion, callback: ts.Expression, passing: Passing): Line[] {
  const { source, fluent } = expansion;
  const { object, takesChain, others = [], isInBlock = false } = passing;
  const isChain = takesChain && fluent !== undefined;
  const arrow = inlinable(source, callback);
  const renames = arrow && renamesFor(source, arrow, [isChain ? `${fluent}(${object})` : object, ...others]);
  if (renames) return bodyLines(source, arrow, renames, isInBlock);
  const values = others.filter((value) => value !== undefined);
  if (isChain || values.length < others.length || (isInBlock && !isConstant(source, callback))) refuse("piece");
  return [statement`${callOf(expansion, callback, [object, ...values])}`];
}
