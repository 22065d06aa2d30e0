// Comments that tools read, such as `@__PURE__`, belong to the expression that follows them.
import type { Comment, Node } from "oxc-parser";
import type { Module } from "./module.js";
import { innermost, nodesRunBy, usageOf } from "./syntax.js";

/** The comments that only spaces and opening parentheses separate from a node, in source order. */
export function commentsBefore({ code, commentEndingAt }: Module, node: Node): Comment[] {
  const comments: Comment[] = [];
  for (let offset = node.start; offset > 0; ) {
    const comment = commentEndingAt(offset);
    if (comment) comments.unshift(comment);
    else if (!/[\s(]/.test(code.charAt(offset - 1))) break;
    offset = comment?.start ?? offset - 1;
  }
  return comments;
}

/** The `@__PURE__` comment of an expression. Before `a().b()`, it belongs to the whole and not to `a()`. */
export function pureCommentOf(module: Module, expression: Node): Comment | undefined {
  const comment = commentsBefore(module, expression).findLast(({ value }) => /[@#]__PURE__/.test(value));
  if (!comment) return undefined;
  let { node, parent } = usageOf(module, expression);
  while (parent.type === "MemberExpression" && parent.object === node) ({ node, parent } = usageOf(module, parent));
  const isCalled = parent.type === "CallExpression" && parent.callee === node && parent.start >= comment.end;
  return isCalled ? undefined : comment;
}

function hasEffect(module: Module, node: Node): boolean {
  if (node.type === "CallExpression" || node.type === "NewExpression") return !pureCommentOf(module, node);
  if (node.type === "UnaryExpression") return node.operator === "delete";
  return /^(Assignment|Import|TaggedTemplate|Update)Expression$|^SpreadElement$/.test(node.type);
}

/** The arguments of all the calls in `a(1).b(2).c`. */
function argumentsAlong(expression: Node): Node[] {
  const node = innermost(expression);
  if (node.type === "CallExpression") return [...argumentsAlong(node.callee), ...node.arguments];
  return node.type === "MemberExpression" ? argumentsAlong(node.object) : [];
}

/**
 * Whether a bundler may drop all of a chain that is marked as pure and is not used. As written, it would keep the
 * effects of the last call's arguments, and those of every argument if `.$value` follows.
 */
export function isDroppable(module: Module, chain: Node): boolean {
  const kept = chain.type === "CallExpression" ? chain.arguments : argumentsAlong(chain);
  return !kept.flatMap((argument) => nodesRunBy(argument)).some((node) => hasEffect(module, node));
}
