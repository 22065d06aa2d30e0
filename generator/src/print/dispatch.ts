import { quote } from "fluent-extensions/definitions";
import { type Code, code, compare, join, memberName, withAny, withArguments } from "../model/code.js";
import type { NamedType } from "../name/name-library.js";
import { uniqueName } from "../name/words.js";
import { fitsByKeys, planShapes, settersOf, type Shape, usesTypeParameters } from "./shapes.js";

/** A class's prototype has `any` for each type argument, however many the installed version takes. */
const anyInstance = ({ type }: NamedType): Code =>
  type.isClass && type.typeParameters.length > 0 ? code`(typeof ${type.code})["prototype"]` : withAny(type);

const inferredNames = ({ type }: NamedType): string[] => type.typeParameters.map((_, index) => `$${index + 1}`);
const inferring = (type: NamedType): Code =>
  withArguments(
    type.type.code,
    inferredNames(type).map((name) => `infer ${name}`),
  );

/**
 * The chain with the object's type arguments. They cannot be inferred where the installed version takes fewer, which
 * makes the reference `any`, nor always from a subclass.
 */
function helperLines([type, name]: [NamedType, string]): Code[] {
  const plain = `${type.chain}<Self>`;
  const exact = withArguments(type.chain, ["Self", ...inferredNames(type)]);
  return [
    code`type ${name}<Self, Shape> = [unknown] extends [${withAny(type.type)}] ? ${plain}`,
    code`  : [Shape] extends [${inferring(type)}] ? ${exact} : ${plain};`,
  ];
}

/** Holds for the type itself, and for nothing that is only assignable to it. */
function identityTest(type: NamedType): Code {
  const same = code`core.Same<Shape, ${withArguments(type.type.code, inferredNames(type))}>`;
  return code`${type.type.typeParameters.length > 0 ? code`([Shape] extends [${inferring(type)}] ? ${same} : false)` : same} extends true`;
}

/** Holds for the type and what derives from it. Assignability ignores `readonly`, so that is asked apart. */
function fitTest(type: NamedType, others: readonly NamedType[]): Code | undefined {
  const theirs = others.map((other) => new Set(settersOf(other)));
  const telling = settersOf(type).filter((key) => theirs.some((setters) => !setters.has(key)));
  const writable = telling.length > 0 ? `core.CanWrite<Shape, ${telling.map(quote).join(" | ")}>` : undefined;
  if (fitsByKeys(type)) return writable ? code`${writable} extends true` : undefined;
  const instance = anyInstance(type);
  const assignable = code`[Shape] extends [${type.type.hiddenKeys.size > 0 ? code`${instance} | core.Public<${instance}>` : instance}]`;
  return writable ? code`(${assignable} ? ${writable} : false) extends true` : assignable;
}

function chainLines({ first, candidates }: Shape, chainOf: (type: NamedType) => string): Code[] {
  const isTyped = candidates.some((type) => !fitsByKeys(type));
  const branches =
    isTyped && candidates.length > 1 ? candidates.map((type) => code`${identityTest(type)} ? ${chainOf(type)} :`) : [];
  let otherwise = "never";
  for (const [index, type] of candidates.entries()) {
    const test = fitTest(type, candidates.slice(index + 1));
    if (!test) {
      otherwise = chainOf(type);
      break;
    }
    branches.push(code`${test} ? ${chainOf(type)} :`);
  }
  if (branches.length < 2) return [join([`${first.chain}:`, ...branches, `${otherwise};`], " ")];
  return [code`${first.chain}:`, ...branches.map((branch) => code`  ${branch}`), code`  ${otherwise};`];
}

function shapeLine({ first, standIns }: Shape): Code {
  const codes = join([first, ...standIns].map(anyInstance), ", ");
  return code`${first.chain}: ${standIns.length > 0 ? code`core.Installed<[${codes}]>` : codes};`;
}

const table = (comment: string, head: string, lines: readonly Code[]): Code[] => [
  code`/** ${comment} */`,
  code`${head} {`,
  ...lines.map((line) => code`  ${line}`),
  code`}`,
];

/** The three tables that the core's `Select` searches. The names of their helper types are added to `declared`. */
export function dispatchTables(types: readonly NamedType[], declared: Set<string>): Code[][] {
  const shapes = planShapes(types);
  const byKey = new Map<string, string[]>();
  for (const { first, rareKeys } of shapes)
    for (const key of rareKeys) byKey.set(key, [...(byKey.get(key) ?? []), quote(first.chain)]);
  const keyLines = [...byKey]
    .sort(([a], [b]) => compare(a, b))
    .map(([key, names]) => code`${memberName(key)}: ${names.join(" | ")};`);
  const generic = shapes.flatMap(({ candidates }) => candidates.filter(usesTypeParameters));
  const helpers = new Map(generic.map((type) => [type, uniqueName(declared, `${type.chain}For`)]));
  const chainOf = (type: NamedType): string =>
    helpers.has(type) ? `${helpers.get(type)}<Self, Shape>` : `${type.chain}<Self>`;
  return [
    table(
      "The shapes that have a key, for the few rarest keys of each. A shape is a set of keys.",
      "interface ByKey",
      keyLines,
    ),
    table("For each shape, a type of the library that has those keys.", "interface Shapes", shapes.map(shapeLine)),
    table(
      "For each shape, the chain of an object that has its keys, or `never` if the object is none of its types.",
      "interface Chains<Self, Shape>",
      shapes.flatMap((shape) => chainLines(shape, chainOf)),
    ),
    ...(generic.length > 0
      ? [
          [
            code`// The chains of generic types, with the type arguments of the object.`,
            ...[...helpers].flatMap(helperLines),
          ],
        ]
      : []),
  ];
}
