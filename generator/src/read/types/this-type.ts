// Where a parameter's type mentions `this`, as in `copy(source: this)`, the step must take the chained object's type,
// so that it stays exact for subclasses. This file finds the type that stands for `this` while members are read.
import { ts } from "ts-morph";
import { isLanguageFile } from "../../inputs/files/libs.js";
import { createThisType } from "../compiler/internals.js";
import { classOf } from "../compiler/symbols.js";

const mentionsThis = (node: ts.Node): boolean => ts.isThisTypeNode(node) || Boolean(node.forEachChild(mentionsThis));

const hasThisInParameter = (node: ts.Node): boolean =>
  ts.isParameter(node) ? mentionsThis(node) : Boolean(node.forEachChild(hasThisInParameter));

const takers = new WeakMap<ts.Node, boolean>();

/**
 * Whether a member mentions `this` in a parameter. Members of built-in types are ignored, so that an alias such as
 * `type Bytes = Uint8Array` is read as the plain built-in type.
 */
function takesThis(declaration: ts.Node): boolean {
  const known =
    takers.get(declaration) ?? (!isLanguageFile(declaration.getSourceFile()) && hasThisInParameter(declaration));
  takers.set(declaration, known);
  return known;
}

/**
 * The type that stands for `this` in the members of `type`. A class or an interface has its own. For an intersection or
 * an instance of a generic class one is created, if some parameter needs it.
 */
export function thisTypeOf(checker: ts.TypeChecker, type: ts.Type): ts.Type | undefined {
  const target = classOf(type);
  if (target === type) return target.thisType;
  if (!target && !type.isIntersection()) return undefined;
  const isNeeded = checker.getPropertiesOfType(type).some(({ declarations }) => declarations?.some(takesThis));
  return isNeeded ? createThisType(checker, type) : undefined;
}
