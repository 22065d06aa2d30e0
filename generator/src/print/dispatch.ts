// The tables in which the core's `FindChain` looks up an object's chain type.
import { quote } from "fluent-extensions/definitions";
import { type Code, code, compare, hasParameters, join, memberName, withAny, withArguments } from "../model/code.js";
import { signatureCode } from "../model/signature.js";
import type { NamedLibrary, NamedType } from "../name/name-library.js";
import { uniqueName } from "../name/words.js";
import { chainSignatures } from "./overrides.js";
import { planShapes, type Shape } from "./shapes.js";
import { anyInstance, inferredNames, inferring, typeTests } from "./type-tests.js";

const usesTypeParameters = ({ type, members }: NamedType): boolean =>
  type.typeParameters.length > 0 &&
  [...members.values()].some((member) => chainSignatures(member).some((each) => hasParameters(signatureCode(each))));

/**
 * Prints a helper such as `BoxChainFor`, which infers an object's type arguments and passes them to its generic chain.
 * The chain keeps its defaults if inference fails, or if the installed `Box` takes fewer arguments and `Box<any>` is
 * therefore `any`. `core.Plain` lets inference work for `Readonly<Box<T>>`, which lacks the class's private members.
 */
function helperLines([type, name]: [NamedType, string]): Code[] {
  const plain = `${type.chain}<Self>`;
  const exact = withArguments(type.chain, ["Self", ...inferredNames(type)]);
  return [
    code`type ${name}<Self, Shape> = core.IsAny<${withAny(type.type)}> extends true ? ${plain}`,
    code`  : [Shape] extends [${inferring(type)} | core.Plain] ? ${exact} : ${plain};`,
  ];
}

function keyLines(shapes: readonly Shape[]): Code[] {
  const byKey = new Map<string, string[]>();
  for (const { first, rareKeys } of shapes)
    for (const key of rareKeys) byKey.set(key, [...(byKey.get(key) ?? []), quote(first.chain)]);
  return [...byKey]
    .sort(([a], [b]) => compare(a, b))
    .map(([key, names]) => code`${memberName(key)}: ${names.join(" | ")};`);
}

function shapeLine({ first, standIns }: Shape): Code {
  const codes = join([first, ...standIns].map(anyInstance), ", ");
  return code`${first.chain}: ${standIns.length > 0 ? code`core.Installed<[${codes}]>` : codes};`;
}

function chainLines({ first, types }: Shape, chainOf: (type: NamedType) => string): Code[] {
  const branches = typeTests(types).map(({ test, type }) => code`${test} extends true ? ${chainOf(type)} :`);
  if (branches.length < 2) return [join([`${first.chain}:`, ...branches, "never;"], " ")];
  return [code`${first.chain}:`, ...branches.map((branch) => code`  ${branch}`), code`  never;`];
}

const table = (comment: string, head: string, lines: readonly Code[]): Code[] => [
  code`/** ${comment} */`,
  code`${head} {`,
  ...lines.map((line) => code`  ${line}`),
  code`}`,
];

/**
 * Prints the lookup tables, and returns the name of the type that searches them. New type names are added to
 * `declared`.
 */
export function dispatchTables(
  { types, fallback }: NamedLibrary,
  declared: Set<string>,
): { search: string; tables: Code[][] } {
  const shapes = planShapes(types);
  const search = uniqueName(declared, "FindChain");
  const generic = shapes.flatMap((shape) => shape.types.filter(usesTypeParameters));
  const helpers = new Map(generic.map((type) => [type, uniqueName(declared, `${type.chain}For`)]));
  const chainOf = (type: NamedType): string =>
    helpers.has(type) ? `${helpers.get(type)}<Self, Shape>` : `${type.chain}<Self>`;
  const tables = [
    [code`type ${search}<Self, Shape> = core.FindChain<Shape, ByKey, Shapes, Chains<Self, Shape>, ${fallback}<Self>>;`],
    table("The shapes that have a key, for the few rarest keys of each. A shape is a set of keys.", "interface ByKey", [
      code`[key: string]: {};`,
      ...keyLines(shapes),
    ]),
    table("For each shape, a type of the library that has those keys.", "interface Shapes", shapes.map(shapeLine)),
    table(
      "For each shape, the chain of an object that has its keys, or `never` if the object is none of its types.",
      "interface Chains<Self, Shape>",
      shapes.flatMap((shape) => chainLines(shape, chainOf)),
    ),
  ];
  if (generic.length > 0) {
    tables.push([
      code`// The chains of generic types, with the type arguments of the object.`,
      ...[...helpers].flatMap(helperLines),
    ]);
  }
  return { search, tables };
}
