// Examines the code around a chain, to decide where the statements that replace the chain can go.
import type { ts } from "ts-morph";
import { accessOf } from "./access.js";
import { isConstant, isInert } from "./effects.js";
import type { Source } from "./source.js";
import { isPlainAssignment, isWrapper, statementListOf } from "./syntax.js";
import { holdOf } from "./variables.js";

export interface Hoisting {
  /**
   * The chains that have already been moved out of this statement. In `f(chainA, chainB)`, once `chainA` has become a
   * variable that is set before the call, `chainB` can move out too.
   */
  readonly hoisted: ReadonlySet<ts.Node>;
  /** Whether the chain only sets up a new object, and so cannot replace the `this.group` of `this.group.add(chain)`. */
  readonly isSelfContained: boolean;
}

/** The outermost parentheses around an expression, or else the expression. */
export function withParentheses(source: Source, node: ts.Node): ts.Node {
  return source.ts.isParenthesizedExpression(node.parent) ? withParentheses(source, node.parent) : node;
}

export const isInList = (source: Source, statement: ts.Node): boolean =>
  statementListOf(source, statement.parent) !== undefined;

/**
 * Whether `child` could be evaluated before `parent` with the same effect. That needs `parent` to evaluate it exactly
 * once, and anything that `parent` evaluates earlier to be constant.
 */
function startsWith(source: Source, parent: ts.Node, child: ts.Node, { hoisted, isSelfContained }: Hoisting): boolean {
  const { ts } = source;
  const isSettled = (node: ts.Expression): boolean => hoisted.has(node) || isConstant(source, node);
  const isSteadyObject = (node: ts.Expression): boolean => {
    const access = accessOf(source, node);
    return (
      isSettled(node) ||
      (!!access && (holdOf(source, access) === "fixed" || (isSelfContained && isInert(source, node))))
    );
  };
  const isSteadyTarget = (node: ts.Expression): boolean =>
    ts.isPropertyAccessExpression(node) ? isSteadyObject(node.expression) : isSteadyObject(node);
  const earlier = <T extends ts.Node>(list: readonly T[]): T[] => list.filter(({ end }) => end <= child.pos);

  if (ts.isCallExpression(parent) || ts.isNewExpression(parent)) {
    if (parent.expression === child) return true;
    return (
      !ts.isOptionalChain(parent) &&
      isSteadyTarget(parent.expression) &&
      earlier(parent.arguments ?? []).every(isSettled)
    );
  }
  if (ts.isArrayLiteralExpression(parent)) return earlier(parent.elements).every(isSettled);
  if (ts.isPropertyAssignment(parent)) return parent.initializer === child && !ts.isComputedPropertyName(parent.name);
  if (ts.isObjectLiteralExpression(parent)) {
    return earlier(parent.properties).every((each) =>
      ts.isPropertyAssignment(each)
        ? !ts.isComputedPropertyName(each.name) && isSettled(each.initializer)
        : ts.isShorthandPropertyAssignment(each) && isSettled(each.name),
    );
  }
  if (isPlainAssignment(source, parent) && parent.right === child) {
    const { left } = parent;
    return ts.isIdentifier(left) || (ts.isPropertyAccessExpression(left) && isSteadyObject(left.expression));
  }
  if (ts.isBinaryExpression(parent))
    return parent.left === child && !ts.isObjectLiteralExpression(child) && !ts.isArrayLiteralExpression(child);
  if (ts.isConditionalExpression(parent)) return parent.condition === child;
  if (ts.isVariableDeclaration(parent)) return parent.initializer === child;
  if (ts.isVariableDeclarationList(parent)) return parent.declarations[0] === child;
  const evaluatesItsExpressionFirst = [
    ts.isPropertyAccessExpression,
    ts.isElementAccessExpression,
    ts.isAwaitExpression,
    ts.isExpressionStatement,
    ts.isReturnStatement,
    ts.isThrowStatement,
    ts.isIfStatement,
    ts.isExportAssignment,
  ].some((test) => test(parent));
  if (evaluatesItsExpressionFirst || isWrapper(source, parent))
    return (parent as ts.ExpressionStatement).expression === child;
  return ts.isVariableStatement(parent) || ts.isPrefixUnaryExpression(parent);
}

/** The statement before which a chain can run without any change in the order of events, if there is one. */
export function hoistingTarget(source: Source, chain: ts.Node, hoisting: Hoisting): ts.Node | undefined {
  for (let node = chain; startsWith(source, node.parent, node, hoisting); node = node.parent) {
    if (isInList(source, node.parent)) return node.parent;
  }
  return undefined;
}

/** Whether the caller of an arrow function ignores its result, as `forEach` does. */
export function isResultIgnored({ ts, checker }: Source, arrow: ts.ArrowFunction): boolean {
  const expected = checker.getContextualType(arrow);
  const signatures = expected ? checker.getNonNullableType(expected).getCallSignatures() : [];
  return signatures.length > 0 && signatures.every((each) => each.getReturnType().flags & ts.TypeFlags.Void);
}
