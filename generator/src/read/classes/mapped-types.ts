// A mapped type such as `Omit<Player, "volume">` gains whatever members its class gains. `Pick<Player, "stop">` does not.
import { ts } from "ts-morph";
import { resolveAlias } from "../compiler/exports.js";
import type { MappedType } from "../compiler/internals.js";
import { classOf, hasObjectFlag, isOptional } from "../compiler/symbols.js";

/**
 * Whether a type is written with `keyof`, itself or in the aliases and constants that it names. The compiler's types
 * cannot tell: there, the keys are already a list of names.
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

/** The classes and interfaces that a type maps, unless it makes all of their members optional. */
export function mappedClasses(checker: ts.TypeChecker, type: ts.Type): ts.InterfaceType[] {
  if (type.isIntersection()) return type.types.flatMap((part) => mappedClasses(checker, part));
  if (!hasObjectFlag(type, ts.ObjectFlags.Mapped)) return [];
  // This also makes the compiler work out which type is mapped.
  const kept = checker.getPropertiesOfType(type);
  const { modifiersType: mapped, declaration } = type as MappedType;
  if (!mapped || (declaration.questionToken && kept.every(isOptional))) return [];
  const parts = mapped.isIntersection() ? mapped.types : [mapped];
  return parts.flatMap((part) => classOf(part) ?? mappedClasses(checker, part));
}
