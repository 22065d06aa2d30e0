import { type Code, compare, memberName, quote, withArguments } from "../model/code.js";
import type { NamedType } from "../name/name-library.js";
import { block } from "./members.js";
import { fitsByKeys, planShapes, type Shape, settersOf, usesTypeParameters } from "./shapes.js";

const withAny = ({ type }: NamedType): Code =>
  withArguments(
    type.code,
    type.typeParameters.map(() => "any"),
  );

/** A class's prototype has `any` for each type argument, however many the installed version takes. */
const anyInstance = (named: NamedType): Code =>
  named.type.isClass && named.type.typeParameters.length > 0
    ? `(typeof ${named.type.code})["prototype"]`
    : withAny(named);

const inferredNames = ({ type }: NamedType): string[] => type.typeParameters.map((_, index) => `$${index + 1}`);
const inferring = (type: NamedType): Code =>
  withArguments(
    type.type.code,
    inferredNames(type).map((name) => `infer ${name}`),
  );

/**
 * The chain, with the object's type arguments if it needs them. They cannot be inferred where the installed version
 * takes fewer, which makes the reference `any`, nor always from a subclass.
 */
function chainCode(type: NamedType): Code {
  const plain = `${type.chain}<Self>`;
  if (!usesTypeParameters(type)) return plain;
  const exact = withArguments(type.chain, ["Self", ...inferredNames(type)]);
  return `([unknown] extends [${withAny(type)}] ? ${plain} : [Shape] extends [${inferring(type)}] ? ${exact} : ${plain})`;
}

/** Holds for the type itself, and for nothing that is only assignable to it. */
function identityTest(type: NamedType): Code {
  const same = `core.Same<Shape, ${withArguments(type.type.code, inferredNames(type))}>`;
  return `${type.type.typeParameters.length > 0 ? `([Shape] extends [${inferring(type)}] ? ${same} : false)` : same} extends true`;
}

/** Holds for the type and what derives from it. Assignability ignores `readonly`, so that is asked apart. */
function fitTest(type: NamedType, others: readonly NamedType[]): Code | undefined {
  const theirs = others.map((other) => new Set(settersOf(other)));
  const telling = settersOf(type).filter((key) => theirs.some((setters) => !setters.has(key)));
  const writable = telling.length > 0 ? `core.CanWrite<Shape, ${telling.map(quote).join(" | ")}>` : undefined;
  if (fitsByKeys(type)) return writable && `${writable} extends true`;
  const instance = anyInstance(type);
  const assignable = `[Shape] extends [${type.type.hiddenKeys.size > 0 ? `${instance} | core.Public<${instance}>` : instance}]`;
  return writable ? `(${assignable} ? ${writable} : false) extends true` : assignable;
}

function chainLines({ first, candidates }: Shape): Code[] {
  const isTyped = candidates.some((type) => !fitsByKeys(type));
  const branches =
    isTyped && candidates.length > 1 ? candidates.map((type) => `${identityTest(type)} ? ${chainCode(type)} :`) : [];
  let otherwise = "never";
  for (const [index, type] of candidates.entries()) {
    const test = fitTest(type, candidates.slice(index + 1));
    if (!test) {
      otherwise = chainCode(type);
      break;
    }
    branches.push(`${test} ? ${chainCode(type)} :`);
  }
  if (branches.length < 2) return [`${[`${first.chain}:`, ...branches, otherwise].join(" ")};`];
  return [`${first.chain}:`, ...branches.map((branch) => `  ${branch}`), `  ${otherwise};`];
}

function shapeLine({ first, standIns }: Shape): Code {
  const codes = [first, ...standIns].map(anyInstance).join(", ");
  return `${first.chain}: ${standIns.length > 0 ? `core.Installed<[${codes}]>` : codes};`;
}

/** The three tables that the core's `Select` searches. */
export function dispatchTables(types: readonly NamedType[]): Code[] {
  const shapes = planShapes(types);
  const byKey = new Map<string, string[]>();
  for (const { first, rareKeys } of shapes)
    for (const key of rareKeys) byKey.set(key, [...(byKey.get(key) ?? []), quote(first.chain)]);
  const keyLines = [...byKey]
    .sort(([a], [b]) => compare(a, b))
    .map(([key, names]) => `${memberName(key)}: ${names.join(" | ")};`);
  return [
    block("interface ByKey", keyLines),
    block("interface Shapes", shapes.map(shapeLine)),
    block("interface Chains<Self, Shape>", shapes.flatMap(chainLines)),
  ];
}
