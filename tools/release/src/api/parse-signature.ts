import ts from "typescript";
import { ReleaseError } from "../errors.js";

/** The members of a union, each in a spelling that does not depend on layout, order or local names. */
export type Alternatives = readonly string[];

export interface Parameter {
  readonly optional: boolean;
  /** For a rest parameter, the type of one argument. */
  readonly type: Alternatives;
}

export interface Signature {
  readonly typeParameters: readonly { readonly constraint: Alternatives; readonly fallback?: string }[];
  readonly parameters: readonly Parameter[];
  readonly rest?: Parameter;
  readonly receiver: Alternatives;
}

/** Reads text such as `<T extends Node>(child: T, index?: number)`. */
export function parseDeclaration(text: string): ts.FunctionDeclaration {
  const file = ts.createSourceFile("signature.ts", `declare function step${text};`, ts.ScriptTarget.Latest, true);
  const [declaration, ...others] = file.statements;
  if (!declaration || !ts.isFunctionDeclaration(declaration) || others.length > 0) {
    throw new ReleaseError(`Not a signature: ${text}`);
  }
  return declaration;
}

export function parseSignature(text: string): Signature {
  const declaration = parseDeclaration(text);
  const generics = [...(declaration.typeParameters ?? [])];
  const names = generics.map(({ name }) => name.text);
  const typeOf = (node: ts.TypeNode | undefined): Alternatives => (node ? alternativesOf(node, names) : ["unknown"]);
  const isReceiver = (parameter: ts.ParameterDeclaration) => parameter.name.getText() === "this";
  const rest = declaration.parameters.find((parameter) => parameter.dotDotDotToken);

  return {
    typeParameters: generics.map((generic) => ({
      constraint: typeOf(generic.constraint),
      fallback: generic.default && spell(generic.default, names),
    })),
    parameters: declaration.parameters
      .filter((parameter) => parameter !== rest && !isReceiver(parameter))
      .map(({ questionToken, type }) => ({
        optional: questionToken !== undefined,
        type: questionToken ? [...typeOf(type), "undefined"] : typeOf(type),
      })),
    rest: rest && { optional: !rest.type || ts.isArrayTypeNode(rest.type), type: restType(rest.type, names) },
    receiver: typeOf(declaration.parameters.find(isReceiver)?.type),
  };
}

/** A rest parameter such as `...args: [a: 1]` may require arguments, so it matches only the same text. */
function restType(node: ts.TypeNode | undefined, generics: readonly string[]): Alternatives {
  if (!node) return ["unknown"];
  return ts.isArrayTypeNode(node) ? alternativesOf(node.elementType, generics) : [`...${spell(node, generics)}`];
}

function alternativesOf(node: ts.TypeNode, generics: readonly string[]): Alternatives {
  if (ts.isParenthesizedTypeNode(node)) return alternativesOf(node.type, generics);
  if (ts.isUnionTypeNode(node)) return node.types.flatMap((member) => alternativesOf(member, generics));
  return node.kind === ts.SyntaxKind.BooleanKeyword ? ["false", "true"] : [spell(node, generics)];
}

function spell(node: ts.Node, generics: readonly string[]): string {
  if (ts.isParenthesizedTypeNode(node)) return spell(node.type, generics);
  if (ts.isUnionTypeNode(node)) return `(${[...new Set(alternativesOf(node, generics))].sort().join("|")})`;
  if (ts.isStringLiteral(node)) return JSON.stringify(node.text);
  if (ts.isIdentifier(node)) return spellName(node, generics);
  if (node.kind === ts.SyntaxKind.SemicolonToken) return "";
  const parts = node.getChildren().map((child) => spell(child, generics));
  if (ts.isTypeLiteralNode(node.parent) && node.kind === ts.SyntaxKind.SyntaxList) parts.sort();
  if (parts.length === 0) return node.getText();
  const text = parts.filter(Boolean).join(" ");
  // Brackets keep `(keyof T)[]` apart from `keyof T[]` once the written ones are gone.
  return ts.isTypeNode(node) && parts.length > 1 ? `(${text})` : text;
}

function spellName(name: ts.Identifier, generics: readonly string[]): string {
  const { parent } = name;
  if ((ts.isParameter(parent) || ts.isNamedTupleMember(parent)) && name.text !== "this") return "_";
  const position = ts.isTypeReferenceNode(parent) ? generics.indexOf(name.text) : -1;
  return position < 0 ? name.text : `#${position}`;
}
