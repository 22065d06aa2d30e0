// A piece is a callback that gets a chain. Compiled, it gets the object, so every use of its parameter must be known.
import type { Node } from "oxc-parser";
import type { Module } from "./module.js";
import { runsApart } from "./position.js";
import { type Callback, functionAround, innermost, isFunction } from "./syntax.js";
import { isReassigned } from "./values.js";

export interface Piece {
  readonly callback: Callback;
  /** The uses of its first parameter. */
  readonly uses: readonly Node[];
  /** Its body, if that is an expression which means the same outside the function. */
  readonly expression: Node | undefined;
}

/** The function that an argument is, if nothing but the verb can call it. */
export function inlineCallback(module: Module, argument: Node): Callback | undefined {
  const callback = innermost(argument);
  if (!isFunction(callback)) return undefined;
  return callback.id && module.usesOf(module.variableOf(callback.id)).length > 0 ? undefined : callback;
}

function readsArguments(module: Module, callback: Callback): boolean {
  if (callback.type === "ArrowFunctionExpression") return false;
  return module.nodes.some((node) => {
    if (node.type !== "Identifier" || node.name !== "arguments") return false;
    let owner = functionAround(module, node);
    while (owner?.type === "ArrowFunctionExpression") owner = functionAround(module, owner);
    return owner === callback;
  });
}

/** Whether a use of a callback's parameter may run after the callback has returned. */
function mayRunLater(module: Module, use: Node, callback: Callback): boolean {
  for (let node = use; module.parentOf(node) !== callback; node = module.parentOf(node)) {
    if (runsApart(module, node, module.parentOf(node))) return true;
  }
  return false;
}

/** The piece, or the end of a sentence that says why the argument is none. */
export function readPiece(module: Module, argument: Node): Piece | string {
  const callback = inlineCallback(module, argument);
  if (!callback) return "is not written inline, or calls itself";
  if (readsArguments(module, callback)) return "reads its arguments object";

  const [first, ...others] = callback.params.filter((item) => item.type !== "Identifier" || item.name !== "this");
  if (first && first.type !== "Identifier") return "does not take the chain as a plain parameter";
  const variable = first && module.variableOf(first);
  if (variable && isReassigned(variable)) return "assigns to its parameter";

  const uses = module.usesOf(variable);
  const isCaptured = uses.some(
    (use) => module.referenceOf(use)?.from !== variable?.scope || mayRunLater(module, use, callback),
  );
  const isMovable = callback.expression && !callback.async && others.length === 0 && !isCaptured;
  return { callback, uses, expression: (isMovable && callback.body) || undefined };
}
