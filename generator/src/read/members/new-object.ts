// A method that is declared to return its own class either changes the object and returns it, or makes a new one. The
// types are the same, so this file weighs what else the declarations show: sibling methods, doc comments and names.
import { ts } from "ts-morph";
import { isThisType } from "../compiler/internals.js";
import { callsOf, classOf, partsOf, publicProperties } from "../compiler/symbols.js";
import { parametersOf } from "../text/signatures.js";
import type { Method } from "./rule.js";

/** The endings by which libraries name the form of a method that changes the object: `add` beside `addInPlace`. */
const IN_PLACE_ENDINGS = ["InPlace", "Self", "Equals"];

/** Names that JavaScript's own classes, and the libraries that imitate them, give to methods that make a new object. */
const COPYING_NAME = /^(?:concat|slice|subarray|map|flatMap|plus|minus|with)$|ToNew$/;

/** Names of methods that surely change their object, unless the object is immutable. */
const MUTATING_NAME =
  /^(?:(?:set|reset|clear|remove|update|apply)(?!\p{Ll})|(?:add|append|insert|push)\p{Lu}|copyFrom)/u;

/** The type that declares a method. Judging a method by this type gives every subclass the same answer. */
export function declarerOf({ checker, property, owner }: Method): ts.Type {
  const parent = property.declarations?.[0]?.parent;
  const symbol =
    parent && (ts.isClassLike(parent) || ts.isInterfaceDeclaration(parent)) && checker.getTypeAtLocation(parent).symbol;
  return (symbol && classOf(checker.getDeclaredTypeOfSymbol(symbol))) || owner;
}

/** Whether the return type is written as `this`, alone or in a union such as `this | number`. */
export function namesThis({ declaration }: ts.Signature): boolean {
  const written = declaration?.type;
  return written !== undefined && (ts.isUnionTypeNode(written) ? written.types : [written]).some(ts.isThisTypeNode);
}

const hasSibling = (method: Method, name: string): boolean => declarerOf(method).getProperty(name) !== undefined;

/** The name of the method that does the same to the object itself, if there is one: `addInPlace` for `add`. */
export function inPlaceForm(method: Method): string | undefined {
  const { name } = method.property;
  const names = [...IN_PLACE_ENDINGS.map((ending) => name + ending), name.replace(/ToNew$/, "")];
  return names.find((each) => each !== name && hasSibling(method, each));
}

/** Whether a method works on its argument, as `copyTo(other)` and `add(other, result)` do. Its step has an effect. */
function writesToArgument({ checker, property }: Method, signature: ts.Signature): boolean {
  const last = parametersOf(checker, signature).at(-1);
  return (
    /\p{Ll}To(?!New|\p{Ll})/u.test(property.name) || /^(?:result|out|ref|target|dest)(?!\p{Ll})/u.test(last?.name ?? "")
  );
}

/** What an overload's doc comment says that it returns: "Returns a new vector", or "@returns this, for chaining". */
export function documentedResult({ checker }: Method, signature: ts.Signature): "new" | "same" | undefined {
  const tag = signature.getJsDocTags().find(({ name }) => name === "returns" || name === "return");
  const returns = ts.displayPartsToString(tag?.text).replace(/^\W+/, "");
  const [summary = ""] = ts.displayPartsToString(signature.getDocumentationComment(checker)).split(/\.\s/);
  if (/^(?:an? )?(?:new|copy|clone)\b/i.test(returns)) return "new";
  if (/^(?:this|itself|self|the (?:same|current))\b|\bchain/i.test(returns)) return "same";
  return /\b(?:returns|creates|makes|gets)\s+an?\s+(?:new|copy|clone)\b/i.test(summary) ? "new" : undefined;
}

/** `copy()` makes a copy, whereas `copy(source)` takes on the values of another object of the class. */
function isCopyOut(method: Method, signature: ts.Signature): boolean {
  const isObject = (type: ts.Type): boolean =>
    partsOf(type).some(({ flags }) => flags & ts.TypeFlags.StructuredOrInstantiable);
  const [source] = parametersOf(method.checker, signature);
  return method.property.name === "copy" && (!source || source.optional === true || !isObject(source.type));
}

/**
 * Whether a class writes `this` wherever it returns the object itself, so that its own name means a new object. A
 * single `setSize(): Box` beside `scale(): this` shows that the class does not keep to that.
 */
function reservesThis(method: Method): boolean {
  const { checker } = method;
  const declarer = declarerOf(method);
  const parent = method.property.declarations?.[0]?.parent;
  const siblings = publicProperties(checker, declarer)
    .filter(({ name, declarations }) => !/^(?:_|clone|copy$)/.test(name) && declarations?.[0]?.parent === parent)
    .flatMap((property) =>
      callsOf(checker, checker.getTypeOfSymbol(property)).map((signature) => ({ property, signature })),
    );
  const breaksHabit = ({ property, signature }: (typeof siblings)[number]): boolean =>
    MUTATING_NAME.test(property.name) &&
    !namesThis(signature) &&
    classOf(checker.getReturnTypeOfSignature(signature)) === declarer &&
    !isEvidentlyNew({ ...method, property }, signature) &&
    !writesToArgument({ ...method, property }, signature);
  return siblings.some(({ signature }) => namesThis(signature)) && !siblings.some(breaksHabit);
}

/** Whether the method's own name, docs or sibling forms show that it makes a new object. */
function isEvidentlyNew(method: Method, signature: ts.Signature): boolean {
  const { name } = method.property;
  if (inPlaceForm(method) || hasSibling(method, `${name}ToRef`)) return true;
  const documented = documentedResult(method, signature);
  return documented ? documented === "new" : COPYING_NAME.test(name) || isCopyOut(method, signature);
}

/** Whether an overload that returns its own class does nothing but make a new object. */
export function makesNewObject(method: Method, signature: ts.Signature): boolean {
  const isItself = namesThis(signature) || partsOf(method.checker.getReturnTypeOfSignature(signature)).some(isThisType);
  if (isItself || writesToArgument(method, signature)) return false;
  if (isEvidentlyNew(method, signature)) return true;
  // Every overload must return exactly the declaring class. That rules out a list's `pop(): Element`, which returns a
  // base class, and `prop(key, value): Box`, which may be the setter beside the getter `prop(key): any`.
  const { checker, property } = method;
  const returnsOnlyItsClass = callsOf(checker, checker.getTypeOfSymbol(property)).every(
    (overload) => classOf(checker.getReturnTypeOfSignature(overload)) === declarerOf(method),
  );
  return returnsOnlyItsClass && documentedResult(method, signature) === undefined && reservesThis(method);
}
