import type { Node } from "oxc-parser";
import { type Chain, memberAfter } from "../read/chain.js";
import { pureCommentOf } from "../read/comments.js";
import type { Module } from "../read/module.js";
import { isInReactTry, needsOwnFunction, pauses } from "../read/position.js";
import { usageOf } from "../read/syntax.js";
import { type Code, code, replace } from "./code.js";
import type { Printer } from "./context.js";

/** The statement before `node`, if it has no semicolon and a parenthesis in place of `node` could continue it. */
function openStatementBefore(module: Module, node: Node): Node | undefined {
  let statement = node;
  while (statement.type !== "ExpressionStatement") {
    statement = module.parentOf(statement);
    if (statement.start !== node.start || statement.type === "Program") return undefined;
  }
  const parent = module.parentOf(statement);
  const list = parent.type === "SwitchCase" ? parent.consequent : "body" in parent && parent.body;
  if (!Array.isArray(list)) return undefined;
  const previous: Node | undefined = list.findLast(({ end }) => end <= node.start);
  return previous && previous.end < node.start && module.code[previous.end - 1] !== ";" ? previous : undefined;
}

/** Bundlers warn of a `@__PURE__` comment that no call follows. */
function dropPureComment({ module, text }: Printer, chain: Node): void {
  const comment = pureCommentOf(module, chain);
  if (comment) text.update(comment.start, comment.end, " ");
}

/** Replaces a chain with its statements, which are separated by commas. The last one gives the chain's value. */
export function replaceChain(
  printer: Printer,
  { node, optional }: Pick<Chain, "node" | "optional">,
  statements: Code,
): void {
  const { module, text, temporaries } = printer;
  const previous = openStatementBefore(module, node);
  if (previous) text.prependRight(previous.end, ";");

  if (needsOwnFunction(module, node)) temporaries.enclose(node);
  else dropPureComment(printer, node);
  // An array is the one list of expressions that React Compiler accepts in a `try` block.
  const needsArray = isInReactTry(module, node) && pauses(node);
  replace(printer, node, needsArray ? code`([${statements}].pop())` : code`(${statements})`);

  // The parentheses end the reach of the chain's `?.`. Its object is never null, so a second `?.` skips the rest of
  // the expression exactly when the first one did.
  const usage = usageOf(module, node);
  const next = optional && !usage.endsOptional ? memberAfter(usage) : undefined;
  if (!next || next.optional) return;
  if (next.computed) text.prependRight(usage.node.end, "?.");
  else text.update(usage.node.end, next.property.start, "?.");
}
