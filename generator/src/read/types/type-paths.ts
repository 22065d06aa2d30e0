// A path refers to an unexported type through something that is exported, as `Widget["options"]` does. This file finds
// the paths that lead through properties, constructors and unions.
import { quote } from "fluent-extensions/definitions";
import { ts } from "ts-morph";
import { type Code, code, global } from "../../model/code.js";
import { hidingTag } from "../compiler/docs.js";
import {
  isMethod,
  isNothing,
  isObjectLike,
  isOptional,
  keyOf,
  partsOf,
  publicProperties,
  typeArgumentsOf,
} from "../compiler/symbols.js";
import type { Context } from "../context.js";
import { codeOf } from "../public-names.js";
import { displayPath } from "./exported.js";
import { type Limit, LIMITS } from "./search-limits.js";

export interface TypePath {
  readonly type: ts.Type;
  readonly code: Code;
  readonly path: readonly string[];
  readonly module?: string;
  /** How many unexported types the path passes through before it reaches this one. */
  readonly depth: number;
  /**
   * Whether the type is, or lies within, an instance of a generic mapped type such as `Options<"bar">`. Its chain is
   * then named after `path`, since all instances share one alias.
   */
  readonly isInstance?: boolean;
  /** The limit that the path exceeds, if any. Such a path gives no chain, and serves only for a warning. */
  readonly beyond?: Limit;
}

/**
 * A property by which `Extract` can pick `type` out of a union: a key that the `others` lack (`"radius": unknown`), or
 * else a string literal that only it has (`"kind": "circle"`).
 */
function markOf(checker: ts.TypeChecker, type: ts.Type, others: readonly ts.Type[]): string | undefined {
  const keys = publicProperties(checker, type).filter((key) => !isOptional(key));
  const theirs = (key: ts.Symbol): ts.Symbol[] =>
    others.flatMap((other) => checker.getPropertyOfType(checker.getApparentType(other), key.name) ?? []);
  const own = keys.find((key) => theirs(key).length === 0);
  if (own) return `${quote(own.name)}: unknown`;
  for (const key of keys) {
    const value = checker.getTypeOfSymbol(key);
    if (!value.isStringLiteral() || value.flags & ts.TypeFlags.EnumLiteral) continue;
    if (theirs(key).every((other) => checker.getTypeOfSymbol(other) !== value))
      return `${quote(key.name)}: ${quote(value.value)}`;
  }
  return undefined;
}

/**
 * Paths to the object types within the type at a path: the type without `null`, each member of a union, or an array's
 * elements.
 */
export function objectsAt(checker: ts.TypeChecker, at: TypePath, arrays = 0): TypePath[] {
  const all = partsOf(at.type);
  const present = all.filter((part) => !isNothing(part));
  const objects = present.filter((part) => isObjectLike(checker, part) || checker.isArrayType(part));
  const narrowed = (type: ts.Type): Code | undefined => {
    if (all.length === 1) return at.code;
    // `NonNullable` does not remove `void`, so a union with `void` needs `Extract`.
    const hasVoid = all.some(({ flags }) => flags & ts.TypeFlags.Void);
    if (present.length === 1 && !hasVoid) return code`${global("NonNullable")}<${at.code}>`;
    if (objects.length === 1) return code`${global("Extract")}<${at.code}, object>`;
    const mark = markOf(
      checker,
      type,
      present.filter((other) => other !== type),
    );
    return mark ? code`${global("Extract")}<${at.code}, { ${mark} }>` : undefined;
  };
  return objects.flatMap((type) => {
    const written = narrowed(type);
    if (!written) return [];
    if (!checker.isArrayType(type)) return [{ ...at, type, code: written }];
    const [element] = typeArgumentsOf(checker, type);
    // A recursive type such as `type Json = Json[] | Leaf` has arrays at every depth.
    if (!element || arrays > LIMITS.depth.most) return [];
    const beyond = at.beyond ?? (arrays >= LIMITS.arrays.most ? "arrays" : undefined);
    return objectsAt(checker, { ...at, type: element, code: code`${written}[number]`, beyond }, arrays + 1);
  });
}

export const isVisible = (property: ts.Symbol): boolean => !property.name.startsWith("_") && !hidingTag(property);

const isInGenericType = (node: ts.Node): boolean =>
  ts.findAncestor(
    node.parent,
    (parent) => (parent as Partial<ts.InterfaceDeclaration>).typeParameters !== undefined,
  ) !== undefined;

/**
 * Whether a property is public and has not been followed yet. An inherited property is followed only once, unless its
 * type depends on type arguments and so can differ in each subclass.
 */
function isFirstVisit(checker: ts.TypeChecker, property: ts.Symbol, seen: Set<ts.Node>): boolean {
  const declaration = property.valueDeclaration;
  if ((declaration && seen.has(declaration)) || !isVisible(property)) return false;
  const isFixed = (node: ts.Node): boolean =>
    !isInGenericType(node) || checker.getTypeOfSymbol(property) === checker.getTypeAtLocation(node);
  if (declaration && isFixed(declaration)) seen.add(declaration);
  return true;
}

export function propertiesAt(checker: ts.TypeChecker, at: TypePath, seen: Set<ts.Node>): TypePath[] {
  return publicProperties(checker, at.type).flatMap((property) => {
    if (isMethod(property) || !isFirstVisit(checker, property, seen)) return [];
    const type = checker.getTypeOfSymbol(property);
    return objectsAt(checker, {
      ...at,
      type,
      code: code`${at.code}[${keyOf(property)}]`,
      path: [...at.path, property.name],
    });
  });
}

/** Paths to the instances of constructors that are exported as constants, or as properties of an exported object. */
export function instancePaths({ checker, names }: Context): TypePath[] {
  const instance = (value: TypePath): TypePath[] => {
    const construct = value.type.getConstructSignatures().at(-1);
    if (!construct) return [];
    const type = checker.getReturnTypeOfSignature(construct);
    return isObjectLike(checker, type)
      ? [{ ...value, type, code: code`${global("InstanceType")}<${value.code}>` }]
      : [];
  };
  return names.own.flatMap((name) => {
    if (!(name.symbol.flags & (ts.SymbolFlags.Variable | ts.SymbolFlags.Property)) || hidingTag(name.symbol)) return [];
    const type = checker.getTypeOfSymbol(name.symbol);
    if (!isObjectLike(checker, type)) return [];
    const value = {
      type,
      code: code`(typeof ${codeOf(name)})`,
      path: displayPath(name),
      module: name.module,
      depth: 0,
    };
    return [value, ...propertiesAt(checker, value, new Set())].flatMap(instance);
  });
}

/**
 * Paths to the members of exported unions. The union itself needs no chain, since it gets the steps that its members
 * share.
 */
export function unionPaths({ checker, names }: Context): TypePath[] {
  return names.own.flatMap((name) => {
    const declaration = name.symbol.declarations?.find(ts.isTypeAliasDeclaration);
    if (!declaration || declaration.typeParameters || hidingTag(name.symbol)) return [];
    const type = checker.getDeclaredTypeOfSymbol(name.symbol);
    return type.isUnion()
      ? objectsAt(checker, { type, code: codeOf(name), path: displayPath(name), module: name.module, depth: 0 })
      : [];
  });
}
