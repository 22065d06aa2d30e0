import type { Node } from "oxc-parser";
import { type Chain, memberAfter } from "../read/chain.js";
import type { Module } from "../read/module.js";
import { usageOf } from "../read/syntax.js";
import { type Code, code, replace } from "./code.js";
import type { Printer } from "./context.js";

/** Whether a parenthesis in place of `node` could continue a statement before it that has no semicolon. */
function followsOpenStatement(module: Module, node: Node): boolean {
  let statement = node;
  while (statement.type !== "ExpressionStatement") {
    statement = module.parentOf(statement);
    if (statement.start !== node.start || statement.type === "Program") return false;
  }
  const parent = module.parentOf(statement);
  const list = parent.type === "SwitchCase" ? parent.consequent : "body" in parent && parent.body;
  if (!Array.isArray(list)) return false;
  const previous: Node | undefined = list.findLast(({ end }) => end <= node.start);
  return previous !== undefined && module.code[previous.end - 1] !== ";";
}

/** Replaces a chain with a comma expression. */
export function replaceChain({ module, text }: Printer, { node, optional }: Chain, expression: Code): void {
  replace(text, node, code`${followsOpenStatement(module, node) ? ";" : ""}(${expression})`);

  // The parentheses end the reach of the chain's `?.`. Its object is never null, so a second `?.` skips the rest of
  // the expression exactly when the first one did.
  const usage = usageOf(module, node);
  const next = optional && !usage.endsOptional ? memberAfter(usage) : undefined;
  if (!next || next.optional) return;
  if (next.computed) text.appendLeft(usage.node.end, "?.");
  else text.update(usage.node.end, next.property.start, "?.");
}
