import { quote } from "fluent-extensions/definitions";
import { ts } from "ts-morph";
import { type Code, code, join, withArguments } from "../../model/code.js";
import { intrinsicName } from "../compiler/internals.js";
import { classOf, typeArgumentsOf } from "../compiler/symbols.js";
import type { Context } from "../context.js";
import { packageDeclaring } from "../owners.js";
import { codeOf, type PublicName } from "../public-names.js";
import { argumentCodes } from "./constraints.js";
import { copyOf, standInFor } from "./copies.js";
import { arrayCode, objectCode, tupleCode } from "./objects.js";
import { operatorCode } from "./operators.js";
import { atom, attempt, Binding, type Scope, type Text, typeCode, Unnameable } from "./scope.js";
import { unionCode } from "./unions.js";

/**
 * How deep and how long a type may get when it is written inline. Watching for a repeated type is not enough to end
 * recursion, since `type Tree<T> = { next: Tree<T[]> }` makes a new type at every level.
 */
const limitsOf = ({ isLastResort }: Scope): { depth: number; length: number } =>
  isLastResort ? { depth: 24, length: 200_000 } : { depth: 12, length: 20_000 };

const VALUE_WITH_MEMBERS = ts.SymbolFlags.Class | ts.SymbolFlags.Enum | ts.SymbolFlags.ValueModule;

function primitiveText(type: ts.Type): string | undefined {
  if (type.flags & ts.TypeFlags.EnumLike) return undefined;
  if (type.flags & ts.TypeFlags.Boolean) return "boolean";
  if (type.isStringLiteral()) return quote(type.value);
  if (type.isNumberLiteral()) return String(type.value);
  if (type.flags & ts.TypeFlags.BigIntLiteral) {
    const { negative, base10Value } = (type as ts.BigIntLiteralType).value;
    return `${negative ? "-" : ""}${base10Value}n`;
  }
  const name = intrinsicName(type);
  if (name === "error" || name === "unresolved") throw new Unnameable("a type that could not be resolved");
  return name;
}

/**
 * A type's arguments without the trailing ones that equal their defaults. The shorter form also compiles with versions
 * of the library in which the type has fewer parameters.
 */
function explicitArguments(checker: ts.TypeChecker, type: ts.Type): readonly ts.Type[] {
  const typeArguments = typeArgumentsOf(checker, type);
  const parameters = classOf(type)?.localTypeParameters ?? [];
  const last = parameters.findLastIndex(
    (parameter, index) => checker.getDefaultFromTypeParameter(parameter) !== typeArguments[index],
  );
  return typeArguments.slice(0, last + 1);
}

/** Writes `name<...typeArguments>`. `declared` is the generic type whose constraints the arguments have to meet. */
function referenceCode(name: Code, declared: ts.Symbol, typeArguments: readonly ts.Type[], scope: Scope): Text {
  return atom(withArguments(name, argumentCodes(declared, typeArguments, scope)));
}

function hasFallback({ rules, source }: Context, { symbol, path }: PublicName): boolean {
  const lists = [rules, packageDeclaring(source, symbol)?.rules?.patterns];
  return lists.some((each) => each?.fallbackTypes.match([path.join(".")]));
}

/** Writes a type by its public name, if it has one. */
function namedCode(type: ts.Type, scope: Scope): Text | undefined {
  const { names, checker } = scope.context;
  const reference = (symbol: ts.Symbol | undefined, typeArguments: readonly ts.Type[] = []): Text | undefined => {
    const name = names.of(symbol);
    if (!symbol || !name) return undefined;
    const mayBeMissing = symbol.flags & ts.SymbolFlags.Type && hasFallback(scope.context, name);
    return attempt(() =>
      referenceCode(
        mayBeMissing ? copyOf(symbol, scope, expandedCode, name) : codeOf(name),
        symbol,
        typeArguments,
        scope,
      ),
    );
  };
  const alias = reference(type.aliasSymbol, type.aliasTypeArguments);
  if (alias) return alias;
  if (checker.isArrayType(type)) return undefined;
  if (classOf(type)) return reference(type.symbol, explicitArguments(checker, type));
  if (type.flags & ts.TypeFlags.EnumLike) return reference(type.symbol);
  const isValue =
    type.flags & ts.TypeFlags.UniqueESSymbol ||
    (type.flags & ts.TypeFlags.Object && type.symbol?.flags & VALUE_WITH_MEMBERS);
  const value = isValue ? names.of(type.symbol) : undefined;
  return value && { code: code`typeof ${codeOf(value)}`, binding: Binding.Operator };
}

function expandedCode(type: ts.Type, outer: Scope): Text {
  const { checker } = outer.context;
  if (outer.open.includes(type) || outer.open.length > limitsOf(outer).depth) throw new Unnameable("a recursive type");
  if (type.flags & (ts.TypeFlags.EnumLike | ts.TypeFlags.UniqueESSymbol)) throw new Unnameable("an unexported value");
  const scope = { ...outer, open: [...outer.open, type] };
  if (type.isUnion()) return unionCode(type, scope);
  if (type.isIntersection()) {
    const parts = type.types.map((part) => typeCode(part, scope, Binding.Intersection));
    return { code: join(parts, " & "), binding: Binding.Intersection };
  }
  if (checker.isArrayType(type)) return arrayCode(type as ts.TypeReference, scope);
  if (checker.isTupleType(type)) return tupleCode(type as ts.TupleTypeReference, scope);
  return type.flags & ts.TypeFlags.Object ? objectCode(type as ts.ObjectType, scope) : operatorCode(type, scope);
}

/** Writes an unexported alias or interface by the name of an exported equivalent, or else of the output's own copy. */
function copiedCode(type: ts.Type, scope: Scope): Text | undefined {
  const { checker, names } = scope.context;
  const declared = type.aliasSymbol ?? (checker.isArrayType(type) ? undefined : classOf(type)?.symbol);
  if (!declared || names.of(declared)) return undefined;
  const typeArguments = type.aliasSymbol ? (type.aliasTypeArguments ?? []) : typeArgumentsOf(checker, type);
  const standIn = standInFor(scope.context, declared, typeArguments);
  return standIn
    ? referenceCode(codeOf(standIn.name), declared, typeArguments.slice(0, standIn.arity), scope)
    : referenceCode(copyOf(declared, scope, expandedCode), declared, typeArguments, scope);
}

/**
 * Writes a type by its public name, through a property that has it (`Widget["options"]`), or inline. If none of those
 * works it throws `Unnameable`, and never falls back on `any`.
 */
function writeType(type: ts.Type, scope: Scope): Text {
  const simple = scope.parameters.get(type) ?? primitiveText(type);
  if (simple) return atom(simple);
  if (type.isTypeParameter()) throw new Unnameable("a type parameter of another declaration");
  const named = namedCode(type, scope);
  if (named) return named;
  const path = scope.context.paths.get(type);
  if (path && classOf(type)) return atom(path);
  const copied = scope.mayCopy && !path ? copiedCode(type, scope) : undefined;
  if (copied) return copied;
  const text = path ? (attempt(() => expandedCode(type, scope)) ?? atom(path)) : expandedCode(type, scope);
  if (text.code.id.length > limitsOf(scope).length) throw new Unnameable("a large type");
  return text;
}

export function scopeWith(context: Context, parameters: ReadonlyMap<ts.Type, Code>): Scope {
  return { context, parameters, open: [], write: writeType };
}
