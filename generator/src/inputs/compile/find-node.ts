import { ts } from "ts-morph";
import { docCommentsOf } from "../../read/compiler/internals.js";

export const isInJavaScript = (node: ts.Node) => (node.flags & ts.NodeFlags.JavaScriptFile) !== 0;

/** The first of a node and its descendants that passes a test. In JavaScript, where JSDoc holds types, it counts too. */
export function findNode(node: ts.Node, test: (node: ts.Node) => boolean): ts.Node | undefined {
  if (test(node)) return node;
  for (const doc of isInJavaScript(node) ? docCommentsOf(node) : []) {
    const found = findNode(doc, test);
    if (found) return found;
  }
  return ts.forEachChild(node, (child) => findNode(child, test));
}
