import { type ArrowFunctionExpression, type Function as FunctionNode, type Node, visitorKeys } from "oxc-parser";
import type { Module } from "./module.js";

export type Callback = ArrowFunctionExpression | FunctionNode;

/** The operand of a node that passes its value on unchanged. */
function operandOf(node: Node): Node | undefined {
  switch (node.type) {
    case "ChainExpression":
    case "TSAsExpression":
    case "TSInstantiationExpression":
    case "TSNonNullExpression":
    case "TSSatisfiesExpression":
    case "TSTypeAssertion":
      return node.expression;
    default:
      return undefined;
  }
}

/** An expression without the type assertions around it. */
export function innermost(node: Node): Node {
  const operand = operandOf(node);
  return operand ? innermost(operand) : node;
}

export interface Usage {
  /** The expression with the type assertions around it. */
  readonly node: Node;
  readonly parent: Node;
  /** Whether the reach of a `?.` ends between the expression and `parent`. */
  readonly endsOptional: boolean;
}

export function usageOf(module: Module, node: Node, endsOptional = false): Usage {
  const parent = module.parentOf(node);
  if (operandOf(parent) !== node) return { node, parent, endsOptional };
  return usageOf(module, parent, endsOptional || parent.type === "ChainExpression");
}

export function isFunction(node: Node): node is Callback {
  return /^(ArrowFunctionExpression|FunctionDeclaration|FunctionExpression)$/.test(node.type);
}

export function functionAround(module: Module, node: Node): Callback | undefined {
  const parent = module.parentOf(node);
  if (parent === node) return undefined;
  return isFunction(parent) ? parent : functionAround(module, parent);
}

export function childrenOf(node: Node): Node[] {
  const fields = node as unknown as Record<string, Node | (Node | null)[] | null | undefined>;
  return (visitorKeys[node.type] ?? []).flatMap((key) => fields[key]).filter((child) => child != null);
}

/** An expression and all that is in it, except what is inside its functions. */
export function nodesRunBy(expression: Node): Node[] {
  const nodes = [expression];
  for (const node of nodes) if (!isFunction(node)) for (const child of childrenOf(node)) nodes.push(child);
  return nodes;
}

export function stringOf(node: Node): string | undefined {
  const literal = innermost(node);
  return literal.type === "Literal" && typeof literal.value === "string" ? literal.value : undefined;
}

/** The name of a member or of an object literal's property, if it is known without running anything. */
export function nameOf(key: Node, computed: boolean): string | undefined {
  return key.type === "Identifier" && !computed ? key.name : stringOf(key);
}

/** Whether the expression takes its `name` from the variable or key that it is assigned to. */
export function isAnonymous(node: Node): boolean {
  const value = innermost(node);
  return (isFunction(value) || value.type === "ClassExpression") && !value.id;
}
