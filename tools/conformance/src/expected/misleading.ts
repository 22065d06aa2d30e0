// The steps that docs/steps.md lists under "Steps that mislead".
import ts from "typescript";
import type { Context } from "../program/context.js";
import {
  branches,
  genericOf,
  isVoid,
  objectFlagsOf,
  overloadsOf,
  parameterList,
  typeOfMember,
} from "../program/types.js";
import { canChange, declaringType, ownResultOf } from "./methods.js";
import { isPublic, matches } from "./visibility.js";
import { descriptionOf, returnsWordsOf, startsWithWord, wordsOf } from "./words.js";

export const isListedAsMisleading = ({ output }: Context, labels: () => readonly string[]): boolean =>
  matches(
    output.target.deprecate?.map(({ member }) => member),
    labels,
  );

export const isThenable = (context: Context, type: ts.Type): boolean =>
  branches(type).every((branch) => typeOfMember(context, branch, "then")?.getCallSignatures().length);

const COPIES = ["new", "copy", "clone"];

/** Whether the docs say that an overload returns a new object. They may also say that it does not, or say nothing. */
export function isDocumentedAsNew({ checker }: Context, signature: ts.Signature): boolean | undefined {
  const words = returnsWordsOf(signature);
  const [first = "", second = ""] = words;
  if (COPIES.includes(["a", "an"].includes(first) ? second : first)) return true;
  const isItself = first === "the" ? ["same", "current"].includes(second) : ["this", "itself", "self"].includes(first);
  if (isItself || words.some((word) => word.startsWith("chain"))) return false;
  const [sentence = ""] = descriptionOf(checker, signature).split(". ");
  return /\b(returns|creates|makes|gets) an? (new|copy|clone)\b/.test(sentence) || undefined;
}

function changesArgument(name: string, signature: ts.Signature): boolean {
  const words = wordsOf(name);
  const isToSomething = words.some(
    (word, index) => word === "To" && /\p{Ll}$/u.test(words[index - 1] ?? "") && words[index + 1] !== "New",
  );
  return isToSomething || startsWithWord(signature.parameters.at(-1)?.name ?? "", "result out ref target dest");
}

/** What a method's siblings, docs or name say about whether it makes a new object, if they say anything. */
function showsNew(context: Context, name: string, signature: ts.Signature, declarer: ts.Type): boolean | undefined {
  const siblings = ["InPlace", "Self", "Equals", "ToRef"].map((ending) => name + ending);
  if (name.endsWith("ToNew")) siblings.push(name.slice(0, -"ToNew".length));
  if (siblings.some((sibling) => declarer.getProperty(sibling))) return true;
  const [source] = parameterList(context, signature);
  const takesSource =
    source?.arity === "required" &&
    branches(source.type).some(({ flags }) => flags & ts.TypeFlags.StructuredOrInstantiable);
  const isCopying =
    name === "copy"
      ? !takesSource
      : name.endsWith("ToNew") || "concat slice subarray map flatMap plus minus with".split(" ").includes(name);
  return isDocumentedAsNew(context, signature) ?? (isCopying || undefined);
}

const saysThis = ({ declaration }: ts.Signature): boolean =>
  (declaration?.type?.getText() ?? "").split("|").some((part) => part.trim() === "this");

const isSurelyMutator = (name: string): boolean =>
  startsWithWord(name, "set reset clear remove update apply") ||
  /^((add|append|insert|push)\p{Lu}|copyFrom)/u.test(name);

/** Whether the declaration that holds a method says `this` for some method, and its own name for no sure mutator. */
function keepsThisForMutators(context: Context, property: ts.Symbol, declarer: ts.Type): boolean {
  let usesThis = false;
  for (const sibling of declarer.getProperties()) {
    const { name, declarations } = sibling;
    if (declarations?.[0]?.parent !== property.declarations?.[0]?.parent || !isPublic(sibling)) continue;
    if (name.startsWith("_") || name.startsWith("clone") || name === "copy") continue;
    for (const overload of overloadsOf(context.checker.getTypeOfSymbol(sibling))) {
      if (saysThis(overload)) usesThis = true;
      else if (isSurelyMutator(name) && genericOf(overload.getReturnType()) === declarer) {
        if (!showsNew(context, name, overload, declarer) && !changesArgument(name, overload)) return false;
      }
    }
  }
  return usesThis;
}

/** Whether an overload names its own class as its result, and only makes a new object of it. */
export function makesNew(context: Context, signature: ts.Signature, property: ts.Symbol, owner: ts.Type): boolean {
  if (ownResultOf(context, signature, property, owner) !== "named") return false;
  if (changesArgument(property.name, signature)) return false;
  const declarer = declaringType(context, property, owner);
  const results = overloadsOf(context.checker.getTypeOfSymbol(property)).map((each) => genericOf(each.getReturnType()));
  return (
    showsNew(context, property.name, signature, declarer) ??
    (results.every((result) => result === declarer) && keepsThisForMutators(context, property, declarer))
  );
}

export function callMisleads(context: Context, signature: ts.Signature, property: ts.Symbol, owner: ts.Type): boolean {
  const isPlainValue = (type: ts.Type) =>
    isVoid(type) ||
    type.flags & (ts.TypeFlags.Null | ts.TypeFlags.StringLike | ts.TypeFlags.NumberLike | ts.TypeFlags.BooleanLike);
  const isVoidGetter =
    /^get\p{Lu}/u.test(property.name) &&
    isVoid(signature.getReturnType()) &&
    signature.declaration?.getSourceFile().isDeclarationFile &&
    parameterList(context, signature).every(({ type }) => branches(type).every(isPlainValue));
  return isVoidGetter || makesNew(context, signature, property, owner);
}

function addsReadonly(type: ts.Type): boolean {
  if (type.isUnionOrIntersection()) return type.types.some(addsReadonly);
  const node = objectFlagsOf(type) & ts.ObjectFlags.Mapped ? type.symbol.declarations?.[0] : undefined;
  return node !== undefined && ts.isMappedTypeNode(node) && /^\{\s*\+?readonly\b/.test(node.getText());
}

/** `value` is the type that has the `set` method. */
export function setMisleads(context: Context, value: ts.Type, signature: ts.Signature): boolean {
  const isLiteralFunction = (member: ts.Symbol) =>
    overloadsOf(context.checker.getTypeOfSymbol(member)).length > 0 &&
    (member.declarations ?? []).every(({ parent }) => !ts.isClassLike(parent) && !ts.isInterfaceDeclaration(parent));
  if (addsReadonly(value) && !value.getProperties().filter(isPublic).every(isLiteralFunction)) return true;
  if (isThenable(context, signature.getReturnType())) return true;
  const set = context.checker.getApparentType(value).getProperty("set");
  if (!set || ownResultOf(context, signature, set, value) !== "named") return false;
  const isImmutable =
    !canChange(context, declaringType(context, set, value)) && isDocumentedAsNew(context, signature) !== false;
  return isImmutable || makesNew(context, signature, set, value);
}
