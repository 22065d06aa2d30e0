// Finds steps that compile but do not do what their names suggest. They stay, so that programs which use them keep
// compiling, and are marked `@deprecated`.
import type { Statement } from "fluent-extensions/definitions";
import { ts } from "ts-morph";
import type { Member } from "../../model/library.js";
import type { Misleading } from "../../model/signature.js";
import type { MappedType } from "../compiler/internals.js";
import {
  callsOf,
  hasObjectFlag,
  isNothing,
  methodOf,
  partsOf,
  propertyOf,
  publicProperties,
} from "../compiler/symbols.js";
import { parametersOf } from "../text/signatures.js";
import { documentedResult, inPlaceForm, makesNewObject } from "./new-object.js";
import { isImmutable, returnsOwnClass } from "./own-class.js";
import type { Candidate, Method, PropertyInfo } from "./rule.js";

export const isPromise = (checker: ts.TypeChecker, type: ts.Type): boolean =>
  partsOf(type).every((part) => methodOf(checker, part, "then").length > 0);

export const deprecate = (member: Member, misleading: Misleading): Member => ({
  ...member,
  signatures: member.signatures.map((signature) => ({ ...signature, misleading })),
});

/**
 * What the target's `deprecate` key says of one of a property's statements. If the property has a step that calls, only
 * that step is meant: `Light.color` marks `setColor`, and recommends the setter `color`.
 */
export function listedDeprecation(
  { deprecation: reason }: PropertyInfo,
  { operation, path }: Statement,
  candidates: readonly Candidate[],
): Misleading | undefined {
  if (reason === undefined) return undefined;
  if (operation === "call") return path.length > 1 ? { reason, instead: "setter" } : { reason };
  return candidates.some(({ statement }) => statement.operation === "call") ? undefined : { reason };
}

/** Whether a type is `Readonly<T>`, or another mapped type that adds `readonly`, such as `DeepReadonly<T>`. */
function isReadonlyView(type: ts.Type): boolean {
  if (type.isUnionOrIntersection()) return type.types.some(isReadonlyView);
  const token = hasObjectFlag(type, ts.ObjectFlags.Mapped) ? (type as MappedType).declaration.readonlyToken : undefined;
  return token !== undefined && token.kind !== ts.SyntaxKind.MinusToken;
}

/** Whether a type is a literal that holds only functions. `Object.freeze({ get, set })` is readonly, yet `set` works. */
const isBagOfFunctions = (checker: ts.TypeChecker, type: ts.Type): boolean =>
  publicProperties(checker, type).every(
    (property) =>
      callsOf(checker, checker.getTypeOfSymbol(property)).length > 0 &&
      !property.declarations?.some(({ parent }) => ts.isClassLike(parent) || ts.isInterfaceDeclaration(parent)),
  );

/** Why `o.color.set(...)` misleads with one overload of `set`, if it does. `value` is the type of `o.color`. */
export function misleadingSet(
  checker: ts.TypeChecker,
  value: ts.Type,
  signature: ts.Signature,
): Misleading | undefined {
  if (isReadonlyView(value) && !isBagOfFunctions(checker, value)) {
    return {
      reason: "The library hands this value out as read-only, and may not notice a change to it.",
      instead: "setter",
    };
  }
  const result = checker.getReturnTypeOfSignature(signature);
  if (isPromise(checker, result)) {
    return { reason: "This step drops the promise that `set` returns, and any error with it.", instead: "result" };
  }
  const property = propertyOf(checker, value, "set");
  const method = property && { checker, owner: value, property };
  if (!method || !returnsOwnClass(method, signature)) return undefined;
  const isOfValue = isImmutable(method, signature) && documentedResult(method, signature) !== "same";
  if (isOfValue || makesNewObject(method, signature)) {
    return { reason: "`set` returns a new object, which this step drops.", instead: "setter" };
  }
  return undefined;
}

/**
 * Whether an overload such as `getCount(index: number): void` has no way to hand over what it gets. In a declaration
 * file, that `void` is a missing annotation. In source code it is the truth, and the method does something else.
 */
function isMisdeclaredGetter({ checker, property }: Method, signature: ts.Signature): boolean {
  const PRIMITIVE = ts.TypeFlags.StringLike | ts.TypeFlags.NumberLike | ts.TypeFlags.BooleanLike;
  const isPrimitive = (type: ts.Type): boolean =>
    partsOf(type).every((part) => part.flags & PRIMITIVE || isNothing(part));
  return (
    /^get\p{Lu}/u.test(property.name) &&
    signature.declaration?.getSourceFile().isDeclarationFile === true &&
    isNothing(checker.getReturnTypeOfSignature(signature)) &&
    parametersOf(checker, signature).every(({ type }) => isPrimitive(type))
  );
}

/** Why the `doX` step of one overload of a method misleads, if it does. */
export function misleadingCall(method: Method, signature: ts.Signature): Misleading | undefined {
  const { name } = method.property;
  if (isMisdeclaredGetter(method, signature)) {
    return { reason: `\`${name}\` only gets a value, which this step drops.`, instead: "result" };
  }
  if (!returnsOwnClass(method, signature) || !makesNewObject(method, signature)) return undefined;
  const inPlace = inPlaceForm(method);
  return {
    reason: `\`${name}\` returns a new object, which this step drops.`,
    instead: inPlace ? { method: inPlace } : "result",
  };
}
