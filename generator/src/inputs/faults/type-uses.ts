// Decides whether an import affects the types that a file declares. One that only function bodies use does not.
import { ts } from "ts-morph";
import { findNode, isInJavaScript } from "../compile/find-node.js";

function isThisAssignment(node: ts.Node): boolean {
  return (
    ts.isBinaryExpression(node) &&
    node.operatorToken.kind === ts.SyntaxKind.EqualsToken &&
    ts.isPropertyAccessExpression(node.left) &&
    node.left.expression.kind === ts.SyntaxKind.ThisKeyword
  );
}

/**
 * Whether a node affects a member's type: it is in an annotation or an `extends` clause, or in an initializer such as
 * `size = make()`.
 */
export function shapesType(node: ts.Node): boolean {
  let inType = false;
  for (let at = node; at.parent; at = at.parent) {
    inType ||= ts.isTypeNode(at) || ts.isExportSpecifier(at);
    if (ts.isClassLike(at.parent) && ts.isHeritageClause(at)) return true;
    if ((ts.isPropertyDeclaration(at) || ts.isParameter(at)) && !at.type) return true;
    if (isInJavaScript(at) && isThisAssignment(at)) return true;
    if (ts.isBlock(at)) return false;
  }
  return inType;
}

/** The local names that an import or a `require` gives to a module or to its exports. */
function bindingsOf(literal: ts.StringLiteralLike): ts.Identifier[] {
  const statement = ts.findAncestor(
    literal,
    (node) =>
      ts.isImportDeclaration(node) ||
      ts.isImportEqualsDeclaration(node) ||
      ts.isJSDocImportTag(node) ||
      ts.isVariableDeclaration(node),
  );
  const names: ts.Identifier[] = [];
  const collect = (node: ts.Node): void => {
    if (ts.isIdentifier(node) && (node.parent as ts.NamedDeclaration).name === node) names.push(node);
    ts.forEachChild(node, collect);
  };
  if (statement) collect(statement);
  return names;
}

export function isNameInTypes(name: ts.Identifier): boolean {
  const file = name.getSourceFile();
  const isUse = (node: ts.Node) => node !== name && ts.isIdentifier(node) && node.text === name.text;
  return findNode(file, (node) => isUse(node) && (file.isDeclarationFile || shapesType(node))) !== undefined;
}

export function isImportInTypes(literal: ts.StringLiteralLike): boolean {
  const { parent } = literal;
  if (ts.isModuleDeclaration(parent)) return false;
  return ts.isExportDeclaration(parent) || shapesType(literal) || bindingsOf(literal).some(isNameInTypes);
}
