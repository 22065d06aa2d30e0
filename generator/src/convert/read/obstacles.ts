// Finds the reasons that keep a statement from becoming a step in any chain, such as a comment that would be lost.
import type { ts } from "ts-morph";
import type { Span } from "../model/edits.js";
import type { Reason } from "../model/reasons.js";
import { accessOf, nameOf } from "./access.js";
import { memberAt } from "./members.js";
import { identifiersOf, someNode, type Source } from "./source.js";
import type { Creation, MemberStatement } from "./statements.js";
import { closureAround, isPlainAssignment, isUnderDirective, unwrapped } from "./syntax.js";

/** Whether a statement has a comment outside the part that is copied into the step. */
export const hasCommentOutside = ({ file: { text } }: Source, { span }: MemberStatement, kept: Span): boolean =>
  /\/[/*]/.test(text.slice(span.start, kept.start) + text.slice(kept.end, span.end));

/** After `o.map = texture`, the compiler knows that `o.map` is not null. After a step, it does not. */
function narrowsLaterCode(source: Source, { node, member }: MemberStatement, declared: ts.Type): boolean {
  const { ts, checker } = source;
  if (!declared.isUnion()) return false;
  const home = closureAround(source, node);
  return (identifiersOf(source).get(nameOf(member)) ?? []).some(({ parent: use, pos }) => {
    if (pos < node.end || pos > home.end) return false;
    if (ts.isBindingElement(use) && ts.isVariableDeclaration(use.parent.parent)) {
      const { initializer } = use.parent.parent;
      return initializer !== undefined && accessOf(source, initializer)?.id === member.owner?.id;
    }
    if (!ts.isPropertyAccessExpression(use)) return false;
    if (isPlainAssignment(source, use.parent) && use.parent.left === use) return false;
    return accessOf(source, use)?.id === member.id && checker.getTypeAtLocation(use) !== declared;
  });
}

/** In `o.f = function () { this.x }`, the compiler takes `this` to be `o`. In an argument it would be `any`. */
function takesThisFromObject(source: Source, value: ts.Expression): boolean {
  const { ts, checker } = source;
  const inner = unwrapped(source, value);
  if (!ts.isFunctionExpression(inner) || !someNode(inner, ({ kind }) => kind === ts.SyntaxKind.ThisKeyword))
    return false;
  const expected = checker.getContextualType(inner);
  const [signature] = expected ? checker.getNonNullableType(expected).getCallSignatures() : [];
  return !signature?.thisParameter;
}

export function obstacleOf(source: Source, statement: MemberStatement): Reason | undefined {
  const { node, member, operation, args, argsSpan } = statement;
  if (isUnderDirective(source, node) || hasCommentOutside(source, statement, argsSpan)) return "comment";
  // JavaScript gives an assignment the type that a doc comment above it names.
  if (/@type\b/.test(source.file.text.slice(node.pos, node.getStart()))) return "comment";
  if (operation === "call") return undefined;
  const property = memberAt(source, member.node);
  if (property?.declarations?.some((each: ts.Node) => each === node.expression || each === member.node))
    return "declares";
  if (args.some((value) => takesThisFromObject(source, value))) return "uses-this";
  return property && narrowsLaterCode(source, statement, source.checker.getTypeOfSymbol(property))
    ? "narrowing"
    : undefined;
}

/** Whether a comment such as `@__PURE__` would come to stand before the whole chain, and say something untrue of it. */
export const isAnnotated = (source: Source, { node, value }: Creation): boolean =>
  isUnderDirective(source, node) || /[@#]__PURE__/.test(source.file.text.slice(value.pos, value.getStart()));
