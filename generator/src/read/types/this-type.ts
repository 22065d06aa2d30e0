// In a member's parameters, `this` has to become the chained object's type, so that a subclass keeps its own.
import { ts } from "ts-morph";
import { isLanguageFile } from "../../inputs/files/libs.js";
import { createThisType } from "../compiler/internals.js";
import { classOf } from "../compiler/symbols.js";

const mentionsThis = (node: ts.Node): boolean => ts.isThisTypeNode(node) || Boolean(node.forEachChild(mentionsThis));

const hasThisInParameter = (node: ts.Node): boolean =>
  ts.isParameter(node) ? mentionsThis(node) : Boolean(node.forEachChild(hasThisInParameter));

const takers = new WeakMap<ts.Node, boolean>();

/** The language's own types do not count: an alias of a typed array is a name for one, and no base to derive from. */
function takesThis(declaration: ts.Node): boolean {
  const known =
    takers.get(declaration) ?? (!isLanguageFile(declaration.getSourceFile()) && hasThisInParameter(declaration));
  takers.set(declaration, known);
  return known;
}

/** The type that stands for `this` in the members of `type`. One is made up only if some member would take it. */
export function thisTypeOf(checker: ts.TypeChecker, type: ts.Type): ts.Type | undefined {
  const target = classOf(type);
  if (target === type) return target.thisType;
  if (!target && !type.isIntersection()) return undefined;
  const isNeeded = checker.getPropertiesOfType(type).some(({ declarations }) => declarations?.some(takesThis));
  return isNeeded ? createThisType(checker, type) : undefined;
}
