// Finds chains for generic mapped types, such as `Options<K> = DeepPartial<Core & ByKind[K]>`. Such a type has no known
// keys until it has type arguments, so chains are made for its instances: `Options<"bar">`, `Options<"pie">`.
import { ts } from "ts-morph";
import { isFirstSeen } from "../../first-seen.js";
import { code, withArguments } from "../../model/code.js";
import type { ChainedType } from "../chained-type.js";
import { hidingTag } from "../compiler/docs.js";
import { constraintOf, instantiate } from "../compiler/internals.js";
import {
  anyInstance,
  hasObjectFlag,
  isObjectLike,
  keyOf,
  partsOf,
  publicProperties,
  typeParametersOfSymbol,
  withConstraints,
} from "../compiler/symbols.js";
import type { Context } from "../context.js";
import { codeOf } from "../public-names.js";
import { attempt, typeCode } from "../text/scope.js";
import { scopeWith } from "../text/write-type.js";
import { displayPath } from "./exported.js";
import { LIMITS } from "./search-limits.js";
import { isVisible, objectsAt, type TypePath } from "./type-paths.js";

/** A generic type, or a property of one, whose keys depend on the type arguments. */
interface Open extends Pick<ChainedType, "type" | "typeParameters" | "path" | "module" | "code"> {
  readonly property?: ts.Symbol;
}

/** Type arguments for a generic type. `label` has the literal among them, by which the instance is named. */
interface Choice extends Pick<TypePath, "beyond"> {
  readonly label: readonly string[];
  readonly types: ReadonlyMap<ts.Type, ts.Type>;
}

const isMapped = (type: ts.Type): boolean =>
  type.isUnionOrIntersection() ? type.types.some(isMapped) : hasObjectFlag(type, ts.ObjectFlags.Mapped);

const isComputed = (type: ts.Type): boolean =>
  type.isUnionOrIntersection()
    ? type.types.some(isComputed)
    : (type.flags & ts.TypeFlags.Conditional) !== 0 || isMapped(type);

/**
 * The sets of type arguments to try. The first parameter whose constraint is a union of literals, as in
 * `K extends "bar" | "pie"`, takes each literal in turn. The other parameters take their constraints.
 */
function choicesFor(checker: ts.TypeChecker, parameters: readonly ts.TypeParameter[]): Choice[] {
  const overLimit: Choice[] = [];
  for (const parameter of parameters) {
    const kinds = partsOf(constraintOf(checker, parameter) ?? parameter);
    if (!kinds.every((kind) => kind.isLiteral())) continue;
    const choices = kinds.map((kind) => ({
      label: [kind.isStringLiteral() ? kind.value : checker.typeToString(kind)],
      types: withConstraints(checker, parameters, new Map([[parameter, kind]])),
    }));
    if (choices.length <= LIMITS.variants.most) return [...choices, ...overLimit];
    for (const choice of choices) overLimit.push({ ...choice, beyond: "variants" });
  }
  return [{ label: [], types: withConstraints(checker, parameters) }, ...overLimit];
}

/**
 * One instance of a generic type for each distinct set of keys. The one with the fewest keys is named after the type
 * (`Options`), and the others after their literal too (`Options.pie`).
 */
function instancesOf(context: Context, open: Open): TypePath[] {
  const { checker } = context;
  const scope = scopeWith(context, new Map());
  const instances = choicesFor(checker, open.typeParameters).flatMap(({ label, types, beyond }) => {
    const type = instantiate(checker, open.type, types);
    const written = attempt(() => open.typeParameters.map((each) => typeCode(types.get(each) ?? each, scope)));
    if (!written || !isMapped(type)) return [];
    const owner = withArguments(open.code, written);
    const whole = open.property ? code`${owner}[${keyOf(open.property)}]` : owner;
    const at = { ...open, type, code: whole, depth: 0, beyond };
    return objectsAt(checker, at).map((object) => {
      const keys = publicProperties(checker, object.type).map(({ name }) => name);
      return { object, label, keys: keys.sort() };
    });
  });
  const seen = new Set<string>();
  return instances
    .sort(
      (a, b) => Number(Boolean(a.object.beyond)) - Number(Boolean(b.object.beyond)) || a.keys.length - b.keys.length,
    )
    .filter(({ keys }) => isFirstSeen(seen, keys.join()))
    .map(({ object, label }, index) => ({
      ...object,
      path: index === 0 ? object.path : [...object.path, ...label],
      isInstance: true,
    }));
}

/**
 * Paths to instances of the exported generic aliases that got no chain, and of the properties of generic types that are
 * no object when the type arguments are `any`.
 */
export function mappedInstancePaths(context: Context, exported: readonly ChainedType[]): TypePath[] {
  const { checker, names } = context;
  const chained = new Set(exported.map(({ symbol }) => symbol));
  const aliases = names.own.flatMap((name): Open | [] => {
    const { symbol, module } = name;
    if (!(symbol.flags & ts.SymbolFlags.TypeAlias) || chained.has(symbol) || hidingTag(symbol)) return [];
    const typeParameters = typeParametersOfSymbol(checker, symbol);
    const type = checker.getDeclaredTypeOfSymbol(symbol);
    return { type, typeParameters, path: displayPath(name), module, code: codeOf(name) };
  });
  const properties = exported
    .filter(({ typeParameters }) => typeParameters.length > 0)
    .flatMap((owner) =>
      publicProperties(checker, owner.type)
        .filter(isVisible)
        .map((property) => ({
          ...owner,
          type: checker.getTypeOfSymbol(property),
          path: [...owner.path, property.name],
          property,
        })),
    )
    .filter(
      ({ type, typeParameters }) =>
        isComputed(type) &&
        !isObjectLike(checker, checker.getNonNullableType(anyInstance(checker, type, typeParameters))),
    );
  return [...aliases, ...properties]
    .filter(({ type, typeParameters }) => typeParameters.length > 0 && isComputed(type))
    .flatMap((open) => instancesOf(context, open));
}
