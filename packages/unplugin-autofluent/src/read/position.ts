// What a chain's place in its module asks of the compiled code.
import type { Node } from "oxc-parser";
import { isDroppable, pureCommentOf } from "./comments.js";
import { isLazy } from "./macros.js";
import type { Module } from "./module.js";
import { isFunction, nodesRunBy } from "./syntax.js";

/**
 * Whether `child` runs at another time than the function around it, although it is no function's body. A parameter's
 * default and a class field do, and so does whatever a framework evaluates lazily.
 */
export function runsApart(module: Module, child: Node, parent: Node): boolean {
  if (isFunction(parent)) return parent.body !== child;
  if (parent.type === "PropertyDefinition" || parent.type === "AccessorProperty") return parent.value === child;
  return isLazy(module, child, parent);
}

/** Whether an expression has an `await` or a `yield`, and so cannot move into a function of its own. */
export const pauses = (expression: Node): boolean =>
  nodesRunBy(expression).some(({ type }) => type === "AwaitExpression" || type === "YieldExpression");

const reactModules = new WeakMap<Module, boolean>();

/** React Compiler takes a function that has JSX, calls a hook, or asks for it. */
function mayBeReact(module: Module): boolean {
  const isReact =
    reactModules.get(module) ??
    (/\buse[A-Z0-9 ]/.test(module.code) || module.nodes.some(({ type }) => type.startsWith("JSX")));
  reactModules.set(module, isReact);
  return isReact;
}

/** React Compiler skips a whole component that has a comma expression or a `&&` directly in a `try` block. */
export function isInReactTry(module: Module, expression: Node): boolean {
  for (let node = expression; node.type !== "Program" && !isFunction(node); node = module.parentOf(node)) {
    const parent = module.parentOf(node);
    if (parent.type === "TryStatement" && parent.block === node) return mayBeReact(module);
  }
  return false;
}

/** Whether a compiled chain has to be a call of a function of its own, even if it has no temporaries. */
export function needsOwnFunction(module: Module, chain: Node): boolean {
  // A `@__PURE__` comment applies only to a call.
  const isPure = pureCommentOf(module, chain) !== undefined && isDroppable(module, chain);
  return (isPure || isInReactTry(module, chain)) && !pauses(chain);
}
