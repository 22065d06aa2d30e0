// What becomes of a chain's result. Compiled code needs no chain object unless the program gets hold of it.
import type { Node } from "oxc-parser";
import type { Chain } from "./chain.js";
import type { Module } from "./module.js";
import { functionAround, usageOf } from "./syntax.js";

export type Ending =
  /** `$value`, or a verb's answer, is read. */
  | "value"
  /** Nothing looks at the result. */
  | "dropped"
  /** It is an argument of a verb that takes the object out of it. */
  | "unwrapped"
  /** The program gets the chain itself, which is then a compact one. */
  | "escapes";

/** What the verbs of a module do with their arguments. */
export interface Receivers {
  readonly unwrapped: ReadonlySet<Node>;
  /** The callbacks whose results are ignored. */
  readonly ignored: ReadonlySet<Node | undefined>;
}

export type Outcome = { readonly ending: Ending } | { readonly skipReason: string };

/** Whether a member expression is more than a value there: the target of a write, or a call that binds `this`. */
function isUsedAsReference(module: Module, member: Node): boolean {
  const { node, parent } = usageOf(module, member);
  switch (parent.type) {
    case "AssignmentExpression":
    case "AssignmentPattern":
    case "ForInStatement":
    case "ForOfStatement":
      return parent.left === node;
    case "ArrayPattern":
    case "Decorator":
    case "RestElement":
    case "UpdateExpression":
      return true;
    case "CallExpression":
      return parent.callee === node;
    case "Property":
      return parent.value === node && module.parentOf(parent).type === "ObjectPattern";
    case "TaggedTemplateExpression":
      return parent.tag === node;
    case "UnaryExpression":
      return parent.operator === "delete";
    default:
      return false;
  }
}

function outcomeOfUse(module: Module, expression: Node, receivers: Receivers): Outcome {
  const { node, parent } = usageOf(module, expression);
  const droppedIf = (test: boolean, skipReason = "the chain is used as a value"): Outcome =>
    test ? { ending: "dropped" } : { skipReason };
  if (receivers.unwrapped.has(node)) return { ending: "unwrapped" };
  switch (parent.type) {
    case "ExpressionStatement":
      return { ending: "dropped" };
    case "UnaryExpression":
      return droppedIf(parent.operator === "void");
    case "ForStatement":
      return droppedIf(parent.test !== node);
    case "SequenceExpression":
      return parent.expressions.at(-1) === node ? outcomeOfUse(module, parent, receivers) : { ending: "dropped" };
    case "ConditionalExpression":
      return parent.test === node ? droppedIf(false) : outcomeOfUse(module, parent, receivers);
    case "LogicalExpression":
      return parent.left === node ? droppedIf(false) : outcomeOfUse(module, parent, receivers);
    case "ArrowFunctionExpression":
    case "ReturnStatement":
      return droppedIf(receivers.ignored.has(functionAround(module, node)), "the chain is returned");
    case "ArrayExpression":
    case "AssignmentExpression":
    case "AssignmentPattern":
    case "ExportDefaultDeclaration":
    case "Property":
    case "PropertyDefinition":
    case "VariableDeclarator":
      return { skipReason: "the chain is stored" };
    case "CallExpression":
    case "JSXExpressionContainer":
    case "NewExpression":
      return { skipReason: "the chain is passed on" };
    default:
      return droppedIf(false);
  }
}

export function outcomeOf(module: Module, chain: Chain, receivers: Receivers): Outcome {
  if (chain.skipReason) return { skipReason: chain.skipReason };
  if (chain.result === "chain") return outcomeOfUse(module, chain.node, receivers);
  return isUsedAsReference(module, chain.node) ? { skipReason: "$value is written to or called" } : { ending: "value" };
}
