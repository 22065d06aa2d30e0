// Finds the places that take any value without a complaint from the compiler, and so take a chain for its object.
import { ASTUtils, AST_NODE_TYPES, type TSESTree } from "@typescript-eslint/utils";
import { isVerb } from "fluent-extensions/definitions";
import ts from "typescript";
import { memberCalledBy, rolesOf } from "./links.js";
import type { Types } from "./types.js";

/** `any`, `unknown`, `object`, `Object` or `{}`. */
function takesAnything(checker: ts.TypeChecker, type: ts.Type): boolean {
  if (type.isUnion()) return type.types.some((part) => takesAnything(checker, part));
  if (type.flags & (ts.TypeFlags.Any | ts.TypeFlags.Unknown | ts.TypeFlags.NonPrimitive)) return true;
  return /^(\{\}|Object)$/.test(checker.typeToString(type));
}

/** A variable or parameter with no declared type is `any` until it gets a value, and may well be meant for a chain. */
function isUndeclared(declaration: ts.Declaration | undefined): boolean {
  if (!declaration || declaration.getSourceFile().isDeclarationFile) return false;
  const isVariable = ts.isVariableDeclaration(declaration) || ts.isParameter(declaration);
  return isVariable && !declaration.type && !ts.getJSDocType(declaration);
}

/** Whether a call is known to accept a chain as this argument, whatever the parameter's type. */
function acceptsChain(
  { checker, services }: Types,
  call: TSESTree.CallExpression | TSESTree.NewExpression,
  index: number,
): boolean {
  const member = call.type === AST_NODE_TYPES.CallExpression ? memberCalledBy(call) : undefined;
  const name = (member && ASTUtils.getPropertyName(member)) ?? "";
  if (isVerb(name)) {
    const isTest = (name === "$if" || name === "$ifDefined") && index === 0;
    return isTest || rolesOf(name, index, call.arguments.length).includes("unwrapped");
  }
  // After `const list = []`, the compiler learns the type of the elements from `push`.
  const list =
    member && /^(push|unshift)$/.test(name) ? services.getSymbolAtLocation(member.object)?.valueDeclaration : undefined;
  if (list && ts.isVariableDeclaration(list) && isUndeclared(list) && list.initializer?.getText() === "[]") return true;
  const parameters = checker.getResolvedSignature(services.esTreeNodeToTSNodeMap.get(call))?.parameters ?? [];
  return isUndeclared((parameters[index] ?? parameters.at(-1))?.valueDeclaration);
}

function declaresResult(node: TSESTree.Node): boolean {
  return ASTUtils.isFunction(node) ? node.returnType !== undefined : !!node.parent && declaresResult(node.parent);
}

/** Whether `parent` passes on the value of `node`, alone or as a part of a literal. */
function passesOn(node: TSESTree.Node, parent: TSESTree.Node): boolean {
  switch (parent.type) {
    case AST_NODE_TYPES.ConditionalExpression:
      return parent.test !== node;
    case AST_NODE_TYPES.LogicalExpression:
      return parent.operator !== "&&" || parent.right === node;
    case AST_NODE_TYPES.SequenceExpression:
      return parent.expressions.at(-1) === node;
    case AST_NODE_TYPES.Property:
      return parent.value === node && parent.parent.type === AST_NODE_TYPES.ObjectExpression;
    default:
      return parent.type === AST_NODE_TYPES.ArrayExpression || parent.type === AST_NODE_TYPES.ObjectExpression;
  }
}

/** Whether `parent` hands `node` to something whose type is declared. The result of a callback is mostly ignored. */
function hasDeclaredType(types: Types, node: TSESTree.Node, parent: TSESTree.Node): boolean {
  switch (parent.type) {
    case AST_NODE_TYPES.CallExpression:
    case AST_NODE_TYPES.NewExpression: {
      const index = parent.arguments.findIndex((argument) => argument === node);
      return index >= 0 && !acceptsChain(types, parent, index);
    }
    case AST_NODE_TYPES.AssignmentExpression: {
      const { left, right } = parent;
      if (left.type !== AST_NODE_TYPES.Identifier)
        return right === node && left.type === AST_NODE_TYPES.MemberExpression;
      return right === node && !isUndeclared(types.services.getSymbolAtLocation(left)?.valueDeclaration);
    }
    case AST_NODE_TYPES.AssignmentPattern:
      return parent.right === node && parent.left.typeAnnotation !== undefined;
    case AST_NODE_TYPES.VariableDeclarator:
      return (
        parent.init === node && (parent.id.type === AST_NODE_TYPES.Identifier || parent.id.typeAnnotation !== undefined)
      );
    case AST_NODE_TYPES.PropertyDefinition:
      return parent.value === node;
    case AST_NODE_TYPES.ArrowFunctionExpression:
    case AST_NODE_TYPES.ReturnStatement:
      return declaresResult(parent);
    default:
      return parent.type === AST_NODE_TYPES.JSXExpressionContainer || parent.type === AST_NODE_TYPES.TemplateLiteral;
  }
}

function isMadeText(parent: TSESTree.Node): boolean {
  if (parent.type === AST_NODE_TYPES.TemplateLiteral)
    return parent.parent.type !== AST_NODE_TYPES.TaggedTemplateExpression;
  if (parent.type === AST_NODE_TYPES.BinaryExpression) return parent.operator === "+";
  return parent.type === AST_NODE_TYPES.AssignmentExpression && parent.operator === "+=";
}

const RECEIVERS =
  /^((ArrowFunction|Assignment|Binary|Call|New)Expression|AssignmentPattern|JSXExpressionContainer|PropertyDefinition|ReturnStatement|SpreadElement|TemplateLiteral|VariableDeclarator)$/;

/** Whether the syntax alone leaves open that an expression has such a receiver. Asking for its type costs far more. */
export function mayBeReceived(node: TSESTree.Node): boolean {
  const { parent } = node;
  if (!parent) return false;
  if (passesOn(node, parent)) return mayBeReceived(parent);
  if (parent.type === AST_NODE_TYPES.VariableDeclarator) return parent.init === node;
  return RECEIVERS.test(parent.type) && !("callee" in parent && parent.callee === node);
}

/** What becomes of an expression's value, if the compiler would accept any value there. */
export function looseReceiverOf(types: Types, expression: TSESTree.Node): "copy" | "text" | "untyped" | undefined {
  let node = expression;
  const trail = [node];
  while (node.parent && passesOn(node, node.parent)) trail.push((node = node.parent));
  const { parent } = node;
  if (!parent) return undefined;
  if (isMadeText(parent)) return "text";
  if (parent.type === AST_NODE_TYPES.SpreadElement && parent.parent.type === AST_NODE_TYPES.ObjectExpression) {
    return trail.some(({ type }) => type === AST_NODE_TYPES.ObjectExpression) ? undefined : "copy";
  }
  if (!hasDeclaredType(types, node, parent)) return undefined;
  const isLoose = trail.some((each) => {
    if (each.type === AST_NODE_TYPES.Property) return false;
    const expected = types.checker.getContextualType(types.services.esTreeNodeToTSNodeMap.get(each) as ts.Expression);
    return expected !== undefined && takesAnything(types.checker, expected);
  });
  return isLoose ? "untyped" : undefined;
}
