// A member can rely on a constraint that does not hold where its step is printed. That happens in two ways:
//
// - `this` becomes the chain's `Self`, which has no constraint, so `Self["settings"]` is an error;
// - a subclass passes its base a type parameter with another constraint, so that `Events[K]` is not known to be an array.
//
// Such a type is wrapped in one that restates the constraint, and that changes nothing once the object's type is known.
import { ts } from "ts-morph";
import { type Code, code, core, global, namesIn } from "../../model/code.js";
import { constraintOf } from "../compiler/internals.js";
import { partsOf } from "../compiler/symbols.js";
import { Binding, type Scope, typeCode } from "./scope.js";

const isIndexed = (type: ts.Type): type is ts.IndexedAccessType => (type.flags & ts.TypeFlags.IndexedAccess) !== 0;

/**
 * The kind of name that is printed for the `T` in `T` or `T["a"][K]`: `"self"` for the chain's `Self`, or `"parameter"`
 * for a type parameter of the chain.
 */
function rootOf(type: ts.Type, scope: Scope): string | undefined {
  if (isIndexed(type)) return rootOf(type.objectType, scope);
  const root = scope.parameters.get(type);
  return root && namesIn([root])[0]?.kind;
}

const isFromSelf = (type: ts.Type, scope: Scope): boolean => rootOf(type, scope) === "self";

const isFromTypeParameter = (type: ts.Type, scope: Scope): boolean =>
  isIndexed(type) && rootOf(type, scope) === "parameter";

/** Whether a key is defined in terms of `this`, as `keyof this` and `K extends keyof this` are. It then fits any `Self`. */
function dependsOnSelf(key: ts.Type, scope: Scope): boolean {
  const bound = key.isTypeParameter() ? constraintOf(scope.context.checker, key) : key;
  if (!bound) return false;
  return bound !== key
    ? dependsOnSelf(bound, scope)
    : namesIn([typeCode(key, scope)]).some(({ kind }) => kind === "self");
}

/** Whether the constraint of `object` has the literal keys in `key`. Other kinds of key are assumed to fit. */
function hasKeys(checker: ts.TypeChecker, object: ts.Type, key: ts.Type): boolean {
  const known = checker.getApparentType(object);
  if (known.flags & ts.TypeFlags.Any || checker.getIndexInfosOfType(known).length > 0) return true;
  return partsOf(key).every((part) =>
    part.isStringLiteral() || part.isNumberLiteral()
      ? checker.getPropertyOfType(known, String(part.value))
      : !(part.flags & ts.TypeFlags.Number),
  );
}

/** Writes `T[K]` if `T` has lost the constraint that allows it: `core.Property<Self, "settings">`. */
export function restatedAccess({ objectType, indexType }: ts.IndexedAccessType, scope: Scope): Code | undefined {
  const isLost = isFromSelf(objectType, scope)
    ? !dependsOnSelf(indexType, scope)
    : isFromTypeParameter(objectType, scope) && !hasKeys(scope.context.checker, objectType, indexType);
  if (!isLost) return undefined;
  const helper = core(indexType.flags & ts.TypeFlags.Instantiable ? "Index" : "Property");
  return code`${helper}<${typeCode(objectType, scope)}, ${typeCode(indexType, scope)}>`;
}

/** Whether a type may fail to meet a constraint that it met in its declaration. It is a quick test before the real one. */
export const mayLoseConstraint = (type: ts.Type, scope: Scope): boolean =>
  isFromSelf(type, scope) || isFromTypeParameter(type, scope);

/** Writes a type argument if it no longer meets `bound`: `Extract<Self, Shape>`, or `"name" & keyof Self`. */
export function restatedArgument(argument: ts.Type, bound: ts.Type, scope: Scope): Code | undefined {
  if (bound.isIndexType() && isFromSelf(bound.type, scope)) {
    if (dependsOnSelf(argument, scope)) return undefined;
    return code`${typeCode(argument, scope, Binding.Intersection)} & ${typeCode(bound, scope)}`;
  }
  if (!mayLoseConstraint(argument, scope) || bound.flags & (ts.TypeFlags.Any | ts.TypeFlags.Unknown)) return undefined;
  const isMet = isFromSelf(argument, scope)
    ? bound === argument
    : scope.context.checker.isTypeAssignableTo(argument, bound);
  return isMet ? undefined : code`${global("Extract")}<${typeCode(argument, scope)}, ${typeCode(bound, scope)}>`;
}

/** Writes the type after `...`, which has to be known as an array: `Extract<Events[K], readonly unknown[]>` if it is not. */
export function spreadCode(type: ts.Type, scope: Scope, binding?: number): Code {
  const isLost =
    isFromSelf(type, scope) || (isFromTypeParameter(type, scope) && !scope.context.checker.isArrayLikeType(type));
  return isLost
    ? code`${global("Extract")}<${typeCode(type, scope)}, readonly unknown[]>`
    : typeCode(type, scope, binding);
}
