// Reads the plain statements that a run is made of.
import type { ts } from "ts-morph";
import type { Span } from "../model/edits.js";
import type { StatementSpan } from "../model/run.js";
import { type Access, accessOf } from "./access.js";
import type { Storing } from "./early-reads.js";
import { nodesIn, perSource, type Source, spanOf } from "./source.js";
import { isPlainAssignment, statementListOf, unwrapped } from "./syntax.js";

/** A statement that assigns or calls a member: `a.b = value;` or `a.b(...args);` */
export interface MemberStatement {
  readonly node: ts.ExpressionStatement;
  readonly span: StatementSpan;
  readonly operation: "assign" | "call";
  readonly member: Access;
  readonly args: readonly ts.Expression[];
  /** The span of the assigned value, or of all that stands between the call's parentheses. */
  readonly argsSpan: Span;
}

/** A statement that makes an object and stores it: `const a = new A();`, `a = make();` or `this.a = new A();` */
export interface Creation extends Storing {
  readonly node: ts.Statement;
  readonly span: StatementSpan;
}

/**
 * The two roles that a statement can play in a run. `this.a = new A();` has both: it assigns a member of `this`, and it
 * creates an object on which a chain can start.
 */
export interface Reading {
  readonly statement: MemberStatement | undefined;
  readonly creation: Creation | undefined;
}

const spanUpTo = (node: ts.Statement, end: number): StatementSpan => ({
  start: node.getStart(),
  end,
  semicolon: node.end > end ? node.end - 1 : undefined,
});

function readStatement(source: Source, node: ts.Statement): MemberStatement | undefined {
  const { ts } = source;
  if (!ts.isExpressionStatement(node)) return undefined;
  const { expression } = node;
  const span = spanUpTo(node, expression.end);
  if (isPlainAssignment(source, expression)) {
    const [member, value] = [accessOf(source, expression.left), expression.right];
    return member?.owner && { node, span, operation: "assign", member, args: [value], argsSpan: spanOf(value) };
  }
  if (!ts.isCallExpression(expression) || expression.questionDotToken || expression.typeArguments) return undefined;
  const member = accessOf(source, expression.expression);
  const argsSpan = { start: expression.arguments.pos, end: expression.end - 1 };
  return member?.owner && { node, span, operation: "call", member, args: expression.arguments, argsSpan };
}

/** The variable or property that a statement does nothing but set, and the value that it gives it. */
export function storingOf(source: Source, node: ts.Statement): Storing | undefined {
  const { ts } = source;
  if (ts.isExpressionStatement(node) && isPlainAssignment(source, node.expression)) {
    const target = accessOf(source, node.expression.left);
    return target && { target, value: node.expression.right };
  }
  if (!ts.isVariableStatement(node) || node.declarationList.flags & ts.NodeFlags.Using) return undefined;
  const [declaration, ...others] = node.declarationList.declarations;
  if (!declaration?.initializer || others.length > 0 || !ts.isIdentifier(declaration.name)) return undefined;
  const target = accessOf(source, declaration.name);
  return target && { target, value: declaration.initializer };
}

function readCreation(source: Source, node: ts.Statement): Creation | undefined {
  const { ts } = source;
  const storing = storingOf(source, node);
  if (!storing) return undefined;
  const value = unwrapped(source, storing.value);
  // Only `new`, a call or an `await` can start the chain. In `const p: Point = { x: 1 }` the literal gets its type from
  // the variable, and in `const f = () => {}` the function gets its name. Both would be lost inside `fluent()`.
  const makes = ts.isNewExpression(value) || ts.isCallExpression(value) || ts.isAwaitExpression(value);
  return makes ? { ...storing, node, span: spanUpTo(node, storing.value.end) } : undefined;
}

/** Each list of statements in the file. An outer list comes before those inside it. */
export const statementLists = perSource((source): readonly (readonly Reading[])[] =>
  Array.from(nodesIn(source.file)).flatMap((node) => {
    const list = statementListOf(source, node);
    if (!list) return [];
    return [list.map((each) => ({ statement: readStatement(source, each), creation: readCreation(source, each) }))];
  }),
);
