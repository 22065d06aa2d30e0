// The places where a library holds a type, each with a way to write that type from outside.
import { ts } from "ts-morph";
import { type Code, global, quote } from "../../model/code.js";
import type { Context } from "../context.js";
import { hidingTag } from "../docs.js";
import { codeOf } from "../public-names.js";
import { isMethod, isNothing, isOptional, keyOf, partsOf, typeArgumentsOf } from "../symbols.js";
import { displayPath } from "./exported.js";
import { isObjectLike, publicProperties } from "./subject.js";

export interface Place {
  readonly type: ts.Type;
  readonly code: Code;
  readonly path: readonly string[];
  readonly module?: string;
  /** How many unexported types lie on the way here. */
  readonly depth: number;
}

/** What tells one member of a union from the others: a key that they lack, or else a literal that they do not take. */
function markOf(checker: ts.TypeChecker, type: ts.Type, others: readonly ts.Type[]): Code | undefined {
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

/** The object types in a place: its type without `null`, the members of a union, an array's elements. */
function objectsAt(checker: ts.TypeChecker, place: Place, arrays = 0): Place[] {
  const all = partsOf(place.type);
  const present = all.filter((part) => !isNothing(part));
  const objects = present.filter((part) => isObjectLike(checker, part) || checker.isArrayType(part));
  const narrowed = (type: ts.Type): Code | undefined => {
    if (present.length === 1) return all.length === 1 ? place.code : `${global("NonNullable")}<${place.code}>`;
    if (objects.length === 1) return `${global("Extract")}<${place.code}, object>`;
    const mark = markOf(
      checker,
      type,
      present.filter((other) => other !== type),
    );
    return mark && `${global("Extract")}<${place.code}, { ${mark} }>`;
  };
  return objects.flatMap((type) => {
    const code = narrowed(type);
    if (!code) return [];
    if (!checker.isArrayType(type)) return [{ ...place, type, code }];
    const [element] = typeArgumentsOf(checker, type);
    return element && arrays < 3
      ? objectsAt(checker, { ...place, type: element, code: `${code}[number]` }, arrays + 1)
      : [];
  });
}

const isVisible = (property: ts.Symbol): boolean => !property.name.startsWith("_") && !hidingTag(property);

const isInGenericType = (node: ts.Node): boolean =>
  ts.findAncestor(
    node.parent,
    (parent) => (parent as Partial<ts.InterfaceDeclaration>).typeParameters !== undefined,
  ) !== undefined;

export function propertiesAt(checker: ts.TypeChecker, place: Place, seen: Set<ts.Node>): Place[] {
  return publicProperties(checker, place.type).flatMap((property) => {
    const declaration = property.valueDeclaration;
    if (isMethod(property) || (declaration && seen.has(declaration)) || !isVisible(property)) return [];
    const type = checker.getTypeOfSymbol(property);
    // Subclasses repeat what they inherit. Unless it depends on a type argument, once is enough.
    if (declaration && (!isInGenericType(declaration) || type === checker.getTypeAtLocation(declaration)))
      seen.add(declaration);
    return objectsAt(checker, {
      ...place,
      type,
      code: `${place.code}[${keyOf(property)}]`,
      path: [...place.path, property.name],
    });
  });
}

/** The instances of exported constructors, and of those that an exported object holds. */
export function instancePlaces({ checker, names }: Context): Place[] {
  const instance = (value: Place): Place[] => {
    const construct = value.type.getConstructSignatures().at(-1);
    if (!construct) return [];
    const type = checker.getReturnTypeOfSignature(construct);
    return isObjectLike(checker, type) ? [{ ...value, type, code: `${global("InstanceType")}<${value.code}>` }] : [];
  };
  return names.own.flatMap((name) => {
    if (!(name.symbol.flags & (ts.SymbolFlags.Variable | ts.SymbolFlags.Property)) || hidingTag(name.symbol)) return [];
    const type = checker.getTypeOfSymbol(name.symbol);
    if (!isObjectLike(checker, type)) return [];
    const value = { type, code: `(typeof ${codeOf(name)})`, path: displayPath(name), module: name.module, depth: 0 };
    return [value, ...propertiesAt(checker, value, new Set())].flatMap(instance);
  });
}

/** The members of exported unions. A union needs no chain of its own: it has what the chains of its members share. */
export function unionPlaces({ checker, names }: Context): Place[] {
  return names.own.flatMap((name) => {
    const declaration = name.symbol.declarations?.find(ts.isTypeAliasDeclaration);
    if (!declaration || declaration.typeParameters || hidingTag(name.symbol)) return [];
    const type = checker.getDeclaredTypeOfSymbol(name.symbol);
    return type.isUnion()
      ? objectsAt(checker, { type, code: codeOf(name), path: displayPath(name), module: name.module, depth: 0 })
      : [];
  });
}
