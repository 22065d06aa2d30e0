// Small questions about syntax.
import type { ts } from "ts-morph";
import { someNode, type Source } from "./source.js";

/** Whether a node leaves the value inside it as it is: parentheses, `as`, `satisfies` and `!`. */
export const isWrapper = ({ ts }: Source, node: ts.Node): node is ts.Expression & { expression: ts.Expression } =>
  ts.isParenthesizedExpression(node) ||
  ts.isAssertionExpression(node) ||
  ts.isSatisfiesExpression(node) ||
  ts.isNonNullExpression(node);

export const unwrapped = (source: Source, node: ts.Expression): ts.Expression =>
  isWrapper(source, node) ? unwrapped(source, node.expression) : node;

/** Whether the code inside a node may run later than the code around it. */
export const isClosure = ({ ts }: Source, node: ts.Node): boolean => ts.isFunctionLike(node) || ts.isClassLike(node);

/** The nearest function or class around a node, or else the file. */
export const closureAround = (source: Source, node: ts.Node): ts.Node =>
  source.ts.findAncestor(node.parent, (each) => isClosure(source, each)) ?? node.getSourceFile();

/** Whether `test` holds for some part of an expression that runs when the expression does. */
export const someEagerNode = (source: Source, root: ts.Node, test: (node: ts.Node) => boolean): boolean =>
  someNode(root, test, (node) => !source.ts.isFunctionLike(node));

export const suspends = (source: Source, root: ts.Node): boolean =>
  someEagerNode(source, root, (node) => source.ts.isAwaitExpression(node) || source.ts.isYieldExpression(node));

export const isAssignment = ({ ts }: Source, node: ts.Node): node is ts.BinaryExpression =>
  ts.isBinaryExpression(node) &&
  node.operatorToken.kind >= ts.SyntaxKind.FirstAssignment &&
  node.operatorToken.kind <= ts.SyntaxKind.LastAssignment;

export const isPlainAssignment = ({ ts }: Source, node: ts.Node): node is ts.BinaryExpression =>
  ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.EqualsToken;

/** Whether an expression is written to, as `x` is in `x = 1`, `x++`, `[x] = list` and `for (x of list)`. */
export function isWritten(source: Source, node: ts.Node): boolean {
  const { ts } = source;
  const { parent } = node;
  if (isAssignment(source, parent)) return parent.left === node;
  if (ts.isPrefixUnaryExpression(parent) || ts.isPostfixUnaryExpression(parent))
    return parent.operator === ts.SyntaxKind.PlusPlusToken || parent.operator === ts.SyntaxKind.MinusMinusToken;
  if (ts.isForOfStatement(parent) || ts.isForInStatement(parent)) return parent.initializer === node;
  const mayBePattern =
    ts.isArrayLiteralExpression(parent) ||
    ts.isObjectLiteralExpression(parent) ||
    ts.isObjectLiteralElement(parent) ||
    ts.isSpreadElement(parent);
  return (mayBePattern || isWrapper(source, parent)) && isWritten(source, parent);
}

/** Whether an expression is a function or class that takes its name from the variable or key that it is given to. */
export function isAnonymous(source: Source, node: ts.Expression): boolean {
  const { ts } = source;
  const inner = unwrapped(source, node);
  return ts.isArrowFunction(inner) || ((ts.isFunctionExpression(inner) || ts.isClassExpression(inner)) && !inner.name);
}

/** Whether `.member` can follow an expression without parentheses. */
export const takesMember = ({ ts }: Source, node: ts.Expression): boolean =>
  ts.isLeftHandSideExpression(node) &&
  !ts.isOptionalChain(node) &&
  !ts.isNumericLiteral(node) &&
  !(ts.isNewExpression(node) && !node.arguments);

export const statementListOf = ({ ts }: Source, node: ts.Node): readonly ts.Statement[] | undefined =>
  ts.isBlock(node) || ts.isSourceFile(node) || ts.isModuleBlock(node) || ts.isCaseOrDefaultClause(node)
    ? node.statements
    : undefined;

/** Comments that say something to a tool about one line, or about the node that follows them. */
const DIRECTIVE =
  /@ts-(?:expect-error|ignore)|lint-disable|lint-ignore|(?:prettier|biome|dprint|deno-fmt|oxfmt)-ignore|(?:istanbul|[cv]8) ignore/;

const hasDirective = (text: string): boolean => DIRECTIVE.test(text);

/** Whether a directive stands above a node's line or after its end, and would lose its target if the lines changed. */
export function isUnderDirective({ file }: Source, node: ts.Node): boolean {
  const { text } = file;
  const { line } = file.getLineAndCharacterOfPosition(node.getStart());
  const lineAbove = file.getLineStarts()[Math.max(0, line - 1)] ?? 0;
  const before = text.slice(node.pos === 0 ? lineAbove : Math.min(node.pos, lineAbove), node.getStart());
  return hasDirective(before) || hasDirective(text.slice(node.end, file.getLineEndOfPosition(node.end)));
}
