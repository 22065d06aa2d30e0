// Several types can have the same keys (a shape). This file prints the tests that decide which of them an object is.
import { quote } from "fluent-extensions/definitions";
import { isFirstSeen } from "../first-seen.js";
import { type Code, code, compare, withAny, withArguments } from "../model/code.js";
import { isInherited } from "../model/library.js";
import { Rank } from "../model/rank.js";
import { signatureCode } from "../model/signature.js";
import type { NamedType } from "../name/name-library.js";
import { depthOf } from "./shapes.js";

/** One branch of the decision for a shape. An object gets the chain of the first `type` whose `test` is `true`. */
export interface TypeTest {
  readonly test: Code;
  readonly type: NamedType;
}

/**
 * Writes a type with `any` for each type argument. A generic class is written `(typeof Box)["prototype"]`, which stays
 * valid if the installed version has a different number of type parameters.
 */
export const anyInstance = ({ type }: NamedType): Code =>
  type.isClass && type.typeParameters.length > 0 ? code`(typeof ${type.code})["prototype"]` : withAny(type);

export const inferredNames = ({ type }: NamedType): string[] => type.typeParameters.map((_, index) => `$${index + 1}`);

export const inferring = (type: NamedType): Code =>
  withArguments(
    type.type.code,
    inferredNames(type).map((name) => `infer ${name}`),
  );

const settersOf = ({ members }: NamedType): string[] =>
  [...members.values()]
    .flatMap(({ statement: { operation, path } }) => (operation === "assign" && path.length === 1 ? path : []))
    .sort(compare);

/** Whether a chain has only setters that take their types from the object. */
const isData = ({ members }: NamedType): boolean =>
  [...members.values()].every(
    ({ statement, signatures }) => statement.operation === "assign" && signatures.every((each) => each.fitsAnyObject),
  );

/**
 * Finds a base of `type` among `types` that has just as many steps. `type` then adds no step, and at most overrides
 * some.
 */
const overriddenBase = (type: NamedType, types: readonly NamedType[]): NamedType["bases"][number] | undefined =>
  type.bases.find((base) => types.includes(base.type) && base.type.members.size === type.members.size);

function repeatsBase(type: NamedType, types: readonly NamedType[]): boolean {
  const base = overriddenBase(type, types);
  return (
    base !== undefined &&
    [...base.type.members].every(([name, member]) =>
      isInherited(type.members.get(name), member, base.typeArguments, true),
    )
  );
}

/** A test for identity. `Is` passes only for the type itself, and `Same` also for a type with identical members. */
function identityTest(relation: "Is" | "Same", type: NamedType): TypeTest {
  const test = code`core.${relation}<Shape, ${withArguments(type.type.code, inferredNames(type))}>`;
  const isGeneric = type.type.typeParameters.length > 0;
  return { type, test: isGeneric ? code`([Shape] extends [${inferring(type)}] ? ${test} : false)` : test };
}

/**
 * A test that passes for the type and its subtypes. `later` has the types that are tried next. If they lack some of
 * this type's setters, the test also requires those keys to be writable.
 */
function fitTest(type: NamedType, later: readonly NamedType[]): TypeTest {
  const testBy = (name: string, ...rest: (Code | string)[]): TypeTest => ({
    type,
    test: withArguments(`core.${name}`, ["Shape", anyInstance(type), ...rest]),
  });
  const theirs = later.map((other) => new Set(settersOf(other)));
  const telling = settersOf(type).filter((key) => theirs.some((setters) => !setters.has(key)));
  const writable = telling.length > 0 ? [telling.map(quote).join(" | ")] : [];
  if (isData(type)) {
    return testBy(type.type.keys.size === 1 && !type.type.isClass ? "ResemblesByOneKey" : "Resembles", ...writable);
  }
  const base = telling.length === 0 ? overriddenBase(type, later) : undefined;
  return base ? testBy("Narrows", anyInstance(base.type)) : testBy("Fits", ...writable);
}

/** Drops each type whose steps have the same names and signatures as an earlier one's. */
function withoutRepeats(types: readonly NamedType[]): NamedType[] {
  const stepTypes = ({ members }: NamedType): string =>
    Array.from(
      members,
      ([name, { signatures }]) => name + signatures.map((each) => signatureCode(each, true).id).join(),
    )
      .sort(compare)
      .join();
  const seen = new Set<string>();
  return types.filter((type) => isFirstSeen(seen, stepTypes(type)));
}

const mostStepsFirst = (a: NamedType, b: NamedType): number => b.members.size - a.members.size;

/** Another package's generic class is tried before its instances, since every `Box<T>` would pass for a `Box<any>`. */
const foreignFirst = (a: NamedType, b: NamedType): number =>
  Number(b.type.rank === Rank.Foreign) - Number(a.type.rank === Rank.Foreign);

/**
 * Whether a type parameter defaults to `never`. Such a type needs an identity test even if it is alone in its shape,
 * because `Logger<never>` may not be assignable to `Logger<any>`.
 */
const defaultsToNever = ({ type }: NamedType): boolean =>
  type.typeParameters.some((parameter) => parameter.default?.id === "never");

/**
 * The maximum number of types with the same keys that the declarations tell apart. Each adds a nested conditional type,
 * and the compiler's stack overflows at about a thousand.
 */
export const MOST_TOLD_APART = 200;

/**
 * The types of a shape that get tests. If there are more than `MOST_TOLD_APART`, only the first of the types that have
 * the same steps is kept.
 */
export const toldApart = (types: readonly NamedType[]): readonly NamedType[] =>
  types.length > MOST_TOLD_APART ? withoutRepeats(types) : types;

/** The tests for one shape's types, in the order in which they are tried. `all` has the most general type first. */
export function typeTests(all: readonly NamedType[]): TypeTest[] {
  // A namespace has no subtypes, so only the namespace itself gets its chain, and never an object that resembles it.
  const namespaces = all.filter(({ type }) => type.rank === Rank.Namespace);
  const types = toldApart(all.filter((type) => !namespaces.includes(type)));
  const distinct = types.filter((type) => !repeatsBase(type, types));
  const typed = distinct.filter((type) => !isData(type));
  const candidates = [
    ...typed.toSorted((a, b) => mostStepsFirst(a, b) || foreignFirst(a, b) || depthOf(b) - depthOf(a)),
    ...withoutRepeats(distinct.filter(isData)).sort(mostStepsFirst),
  ];
  return [
    ...namespaces.map((type) => identityTest("Is", type)),
    ...types
      .filter((type) => types.length > 1 || defaultsToNever(type))
      .toSorted(mostStepsFirst)
      .map((type) => identityTest("Is", type)),
    ...(typed.length > 1 ? typed.map((type) => identityTest("Same", type)) : []),
    ...candidates.map((type, index) => fitTest(type, candidates.slice(index + 1))),
  ];
}
