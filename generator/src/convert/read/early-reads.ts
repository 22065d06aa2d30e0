// `const o = new A(); o.x = 1;` sets the variable before the steps run, and its chain sets it after them. The two do
// the same only if nothing reads the variable in between.
import type { ts } from "ts-morph";
import { type Access, nameOf } from "./access.js";
import { type Action, holdsFunction, isInert, isPlainData, isQuiet } from "./effects.js";
import { isField, memberAt, memberOfType, originOfSymbol, targetOf } from "./members.js";
import type { Source } from "./source.js";
import { closureAround, someEagerNode, unwrapped } from "./syntax.js";
import { firstCapture, holdOf } from "./variables.js";

/** An object, and the variable or property that it is stored in. */
export interface Storing {
  readonly target: Access;
  readonly value: ts.Expression;
}

/** A `catch` or `finally` can see whether the variable was set before a step threw. */
function isSeenAfterThrow(source: Source, { node }: Access): boolean {
  const { ts } = source;
  const isDeclared = ts.isVariableDeclaration(node.parent);
  if (isDeclared && ts.getCombinedNodeFlags(node.parent) & ts.NodeFlags.BlockScoped) return false;
  const home = closureAround(source, node);
  return ts.findAncestor(node, (each) => (each === home ? "quit" : ts.isTryStatement(each))) !== undefined;
}

/**
 * Whether the object may be stored after its steps instead of before them. It may not if a setter stores it, which
 * would notice.
 */
function canMove(source: Source, { target }: Storing): boolean {
  if (isSeenAfterThrow(source, target)) return false;
  return !target.owner || (isField(source, memberAt(source, target.node)) && holdOf(source, target.owner) === "fixed");
}

/**
 * Tells what the arguments of an object's creation gave it: only plain data, other objects, or perhaps a function that
 * it can call.
 */
function tiesOf(source: Source, value: ts.Expression): "none" | "objects" | "functions" {
  const { ts } = source;
  const call = unwrapped(source, value);
  if (!ts.isNewExpression(call) && !ts.isCallExpression(call)) return "objects";
  const args = [...(call.arguments ?? [])];
  if (args.some((each) => holdsFunction(source, each))) return "functions";
  const origin = originOfSymbol(source, targetOf(source, call.expression));
  const isNew = ts.isNewExpression(call)
    ? origin !== "project"
    : origin === "platform" && /\.create\w+$/.test(call.expression.getText());
  return isNew && args.every((each) => isPlainData(source, each)) ? "none" : "objects";
}

/** The DOM never calls a handler while it is being added. Other libraries may, to replay their last event. */
function addsDomHandler(
  source: Source,
  type: ts.Type,
  { operation, path: [key = "", ...rest], args }: Action,
): boolean {
  return (
    rest.length === 0 &&
    (operation === "call" ? key === "addEventListener" : key.startsWith("on")) &&
    originOfSymbol(source, memberOfType(source, type, key)) === "platform" &&
    args.every((each) => isInert(source, each))
  );
}

/**
 * Returns a test to call with each step in turn. The test says whether the step behaves the same if it runs before the
 * object is stored in its variable. It takes the step's arguments, its action if it has a simple one, and the position
 * at which the step ends.
 */
export function watchEarlyReads(
  source: Source,
  storing: Storing,
): (args: readonly ts.Expression[], action: Action | undefined, end: number) => boolean {
  const { ts, checker } = source;
  if (!canMove(source, storing)) return () => false;
  const { target, value } = storing;
  const type = checker.getTypeAtLocation(value);
  const captured = ts.isIdentifier(target.node) ? firstCapture(source, target.node) : -1;
  const isProperty = (node: ts.Node): boolean =>
    ts.isPropertyAccessExpression(node.parent) && node.parent.name === node;
  const namesTarget = (node: ts.Node): boolean =>
    target.owner
      ? ts.isElementAccessExpression(node) ||
        (ts.isMemberName(node) && isProperty(node) && node.text === nameOf(target))
      : ts.isIdentifier(node) && !isProperty(node) && node.text === target.id;
  let ties = captured === Infinity ? "none" : tiesOf(source, value);

  return (args, action, end) => {
    if (args.some((each) => someEagerNode(source, each, namesTarget))) return false;
    if (captured === Infinity) return true;
    const before = ties;
    if (args.some((each) => holdsFunction(source, each))) ties = "functions";
    else if (ties === "none" && !args.every((each) => isPlainData(source, each))) ties = "objects";
    if (captured >= end) return true;
    if (!action) return false;
    if (addsDomHandler(source, type, action)) return true;
    const isDomField = originOfSymbol(source, memberOfType(source, type, action.path[0] ?? "")) === "platform";
    return (ties !== "functions" || isDomField) && isQuiet(source, type, action, before === "none");
  };
}
