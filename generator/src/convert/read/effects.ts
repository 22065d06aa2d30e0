// Judges which side effects an expression or a statement can have. Where the declarations do not tell, the code is
// assumed to be able to do anything.
import type { ts } from "ts-morph";
import { accessOf } from "./access.js";
import {
  holdOfMember,
  isField,
  isUntyped,
  memberAt,
  membersAlong,
  originOf,
  originOfSymbol,
  targetOf,
  variantsOf,
} from "./members.js";
import { someNode, type Source } from "./source.js";
import { isAssignment, isWrapper, isWritten, someEagerNode, unwrapped } from "./syntax.js";
import { holdOf } from "./variables.js";

/** An assignment or a call at the end of a path, on some object. */
export interface Action {
  readonly operation: "assign" | "call";
  readonly path: readonly string[];
  readonly args: readonly ts.Expression[];
}

export function isPrimitive(source: Source, node: ts.Expression): boolean {
  const { TypeFlags: flags } = source.ts;
  const primitive = flags.StringLike | flags.NumberLike | flags.BigIntLike | flags.BooleanLike | flags.VoidLike;
  const variants = variantsOf(source, source.checker.getTypeAtLocation(node));
  return variants.every((type) => type.flags & (primitive | flags.Null));
}

/** Whether an expression may hand over a function, by itself or inside a literal. */
export function holdsFunction(source: Source, node: ts.Node): boolean {
  const { ts, checker } = source;
  if (ts.isFunctionLike(node) || ts.isClassLike(node)) return true;
  if (ts.isObjectLiteralExpression(node)) return node.properties.some((each) => holdsFunction(source, each));
  if (ts.isArrayLiteralExpression(node)) return node.elements.some((each) => holdsFunction(source, each));
  if (ts.isPropertyAssignment(node)) return holdsFunction(source, node.initializer);
  if (ts.isSpreadAssignment(node) || ts.isSpreadElement(node)) return true;
  const variants = variantsOf(source, checker.getTypeAtLocation(node));
  return variants.some((type) => isUntyped(source, type) || type.getCallSignatures().length > 0);
}

/** Whether a value is a primitive, or a literal of such values. Code that gets it can reach nothing else through it. */
export function isPlainData(source: Source, node: ts.Expression): boolean {
  const { ts } = source;
  if (ts.isArrayLiteralExpression(node)) return node.elements.every((each) => isPlainData(source, each));
  if (!ts.isObjectLiteralExpression(node)) return isPrimitive(source, node);
  return node.properties.every((each) =>
    ts.isPropertyAssignment(each)
      ? isPlainData(source, each.initializer)
      : ts.isShorthandPropertyAssignment(each) && isPrimitive(source, each.name),
  );
}

/** Whether a call only computes, as `Math.sin(x)`, `n.toFixed(1)` and a library's `new Color(0xffffff)` do. */
function onlyComputes(source: Source, call: ts.CallExpression | ts.NewExpression): boolean {
  const { ts } = source;
  const callee = call.expression;
  if (!(call.arguments ?? []).every((each) => isPlainData(source, each))) return false;
  const origin = originOfSymbol(source, targetOf(source, callee));
  if (ts.isNewExpression(call)) return origin !== "project";
  if (origin !== "language") return false;
  if (!ts.isPropertyAccessExpression(callee)) return callee.getText() !== "eval";
  const receiver = callee.expression;
  return (
    isPrimitive(source, receiver) ||
    (ts.isIdentifier(receiver) && originOfSymbol(source, targetOf(source, receiver)) === "language")
  );
}

/** Whether reading `a.b` or `a[i]` may run a getter of the project. */
function mayRunGetter(source: Source, node: ts.PropertyAccessExpression | ts.ElementAccessExpression): boolean {
  const { ts, checker } = source;
  const member = memberAt(source, node);
  const isFixedKey = ts.isPropertyAccessExpression(node) || ts.isStringLiteralLike(node.argumentExpression);
  if (member && isFixedKey) return !isField(source, member) && originOfSymbol(source, member) === "project";
  const owner = checker.getTypeAtLocation(node.expression);
  return !owner.getNumberIndexType() && !owner.getStringIndexType();
}

function hasEffect(source: Source, node: ts.Node): boolean {
  const { ts } = source;
  const converts = (operand: ts.Expression): boolean => !isPrimitive(source, operand);
  if (ts.isCallExpression(node) || ts.isNewExpression(node)) return !onlyComputes(source, node);
  if (ts.isPropertyAccessExpression(node) || ts.isElementAccessExpression(node)) return mayRunGetter(source, node);
  if (ts.isTemplateSpan(node)) return converts(node.expression);
  if (ts.isPrefixUnaryExpression(node)) return isWritten(source, node.operand);
  if (ts.isSpreadElement(node))
    return !source.checker.isArrayLikeType(source.checker.getTypeAtLocation(node.expression));
  if (ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.PlusToken)
    return converts(node.left) || converts(node.right);
  return (
    isAssignment(source, node) ||
    [
      ts.isPostfixUnaryExpression,
      ts.isDeleteExpression,
      ts.isAwaitExpression,
      ts.isYieldExpression,
      ts.isTaggedTemplateExpression,
      ts.isSpreadAssignment,
      ts.isClassLike,
      ts.isJsxOpeningLikeElement,
    ].some((test) => test(node))
  );
}

/** Whether evaluating an expression changes nothing, and runs none of the project's code. */
export const isInert = (source: Source, node: ts.Expression): boolean =>
  !someEagerNode(source, node, (each) => hasEffect(source, each));

/** Whether an expression is inert, and gives the same value whether other statements run before it or after it. */
export function isConstant(source: Source, node: ts.Expression): boolean {
  const { ts } = source;
  if (isWrapper(source, node)) return isConstant(source, unwrapped(source, node));
  const varies = (each: ts.Node): boolean => {
    // A constructor may count its objects, as three.js does for their ids.
    if (ts.isSpreadElement(each) || ts.isElementAccessExpression(each) || ts.isNewExpression(each)) return true;
    if (ts.isCallExpression(each) && /^(?:Math\.random|Date(?:\.now)?)$/.test(each.expression.getText())) return true;
    if (ts.isPropertyAccessExpression(each)) {
      const member = memberAt(source, each);
      // A DOM property can vary even if it is readonly: `offsetWidth` changes whenever a style does.
      if (originOfSymbol(source, member) === "platform") return !(member && member.flags & ts.SymbolFlags.Method);
      return holdOfMember(source, member) !== "fixed";
    }
    if (!ts.isIdentifier(each) || each.text === "undefined") return false;
    if (ts.isShorthandPropertyAssignment(each.parent)) return !isConstantShorthand(source, each.parent);
    if ((each.parent as ts.NamedDeclaration).name === each) return false;
    const access = accessOf(source, each);
    return !access || holdOf(source, access) !== "fixed";
  };
  return isInert(source, node) && !someNode(node, varies, (each) => !ts.isFunctionLike(each) && !ts.isTypeNode(each));
}

function isConstantShorthand({ ts, checker }: Source, node: ts.ShorthandPropertyAssignment): boolean {
  const declaration = checker.getShorthandAssignmentValueSymbol(node)?.valueDeclaration;
  return declaration !== undefined && (ts.getCombinedNodeFlags(declaration) & ts.NodeFlags.Const) !== 0;
}

/**
 * Whether an assignment or a call is sure to run none of the project's code, such as a handler. That holds for storing
 * a value in a field, and for giving plain data to a part of a library's object, as in `o.position.set(1, 2)`. If the
 * object `isAlone`, which means that it has been given nothing to call back, it holds for any member that the library
 * declares.
 */
export function isQuiet(source: Source, type: ts.Type, { operation, path, args }: Action, isAlone = false): boolean {
  const members = membersAlong(source, type, path);
  const isForeign = (member: ts.Symbol | undefined): boolean => originOfSymbol(source, member) !== "project";
  if (!args.every((each) => isInert(source, each))) return false;
  if (!members.slice(0, -1).every((member) => isField(source, member) || isForeign(member))) return false;
  const last = members.at(-1);
  if (operation === "assign" && isField(source, last)) return true;
  const setsPart = path.length > 1 && (operation === "assign" || path.at(-1) === "set");
  const isTokenList = originOf(source, last?.declarations?.[0]) === "platform" && path.at(-2) === "classList";
  return isForeign(last) && (isAlone || setsPart || isTokenList) && args.every((each) => isPlainData(source, each));
}
