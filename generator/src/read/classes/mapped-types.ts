// Finds the mapped types that would pick up a class's extension methods. `Omit<Player, "volume">` would, because it is
// built from `keyof Player`. `Pick<Player, "stop">` would not.
import { ts } from "ts-morph";
import { resolveAlias } from "../compiler/exports.js";
import type { MappedType } from "../compiler/internals.js";
import { classOf, hasObjectFlag, isOptional } from "../compiler/symbols.js";

/**
 * Whether a type's source text uses `keyof`, directly or through the aliases and constants that it names. The syntax
 * is searched because the type checker has already replaced `keyof Player` with a union of names.
 */
export function usesKeyof(checker: ts.TypeChecker, node: ts.Node, seen = new Set<ts.Node>()): boolean {
  if (seen.has(node)) return false;
  seen.add(node);
  if (ts.isTypeOperatorNode(node) && node.operator === ts.SyntaxKind.KeyOfKeyword) return true;
  if (!ts.isIdentifier(node)) return node.forEachChild((child) => usesKeyof(checker, child, seen)) ?? false;
  const symbol = checker.getSymbolAtLocation(node);
  return ((symbol && resolveAlias(checker, symbol).declarations) ?? []).some((declaration) => {
    const written = ts.isTypeAliasDeclaration(declaration) || ts.isVariableDeclaration(declaration);
    return written && declaration.type !== undefined && usesKeyof(checker, declaration.type, seen);
  });
}

/**
 * The classes and interfaces that a mapped type is made from. `Partial<Player>` gives none, since it requires no
 * member.
 */
export function mappedClasses(checker: ts.TypeChecker, type: ts.Type): ts.InterfaceType[] {
  if (type.isIntersection()) return type.types.flatMap((part) => mappedClasses(checker, part));
  if (!hasObjectFlag(type, ts.ObjectFlags.Mapped)) return [];
  // Asking for the properties also makes the compiler fill in `modifiersType`, which is read next.
  const kept = checker.getPropertiesOfType(type);
  const { modifiersType: mapped, declaration } = type as MappedType;
  if (!mapped || (declaration.questionToken && kept.every(isOptional))) return [];
  const parts = mapped.isIntersection() ? mapped.types : [mapped];
  return parts.flatMap((part) => classOf(part) ?? mappedClasses(checker, part));
}
