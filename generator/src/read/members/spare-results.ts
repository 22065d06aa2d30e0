// Some methods return a value and are still called for their effect. This file recognises the common kinds, so that they
// get a step without an `optIn` rule.
import { ts } from "ts-morph";
import { isLanguageFile } from "../../inputs/files/libs.js";
import { callsOf, isNothing, partsOf } from "../compiler/symbols.js";
import { parametersOf } from "../text/signatures.js";
import { eventNameParameter, takesHandler } from "./handler.js";
import { isSubscribeMethod } from "./idioms.js";
import { isPromise } from "./misleading.js";
import { isEvidentMutator, returnsOwnClass } from "./own-class.js";
import type { Method } from "./rule.js";

type Test = (method: Method, signature: ts.Signature) => boolean;

/** `setResolution(8): boolean` returns only whether it worked, or whether anything changed. */
const setsAndReports: Test = ({ checker, property }, signature) =>
  /^set(?!\p{Ll})/u.test(property.name) &&
  partsOf(checker.getReturnTypeOfSignature(signature)).every(
    (part) => part.flags & ts.TypeFlags.BooleanLike || isNothing(part),
  );

/** `on("click", handler): Handle` returns a way to unsubscribe, which a `whenClick` step would drop as well. */
const subscribes: Test = ({ checker, property }, signature) => {
  if (!isSubscribeMethod(property.name) && property.name !== "once") return false;
  const handler = eventNameParameter(checker, signature) && parametersOf(checker, signature)[1]?.type;
  if (!handler || isPromise(checker, checker.getReturnTypeOfSignature(signature))) return false;
  const isUntypedFunction = (part: ts.Type): boolean =>
    (part.flags & ts.TypeFlags.Any) !== 0 || part.getSymbol()?.name === "Function";
  return takesHandler(checker, handler) || partsOf(handler).some(isUntypedFunction);
};

/** Methods whose result is the point, and parameters that say what to look up instead of giving a new value. */
const QUERY_NAME = /^(?:get|find|is|has|can|to|create|clone|read|peek|pop|shift|next|at|parse|format)(?!\p{Ll})/u;
const QUERY_PARAMETER = /^(?:i|n|index|key|name|id|path|selector|offset|count|min|max|radix|default\w*|fallback)$/;

/** Matches docs such as "Get or set the volume", "Sets/gets the volume" and "A getter and setter". */
const GETS_OR_SETS =
  /\b(?:get(?:s|ter)?\s*(?:\/|or|and)\s*set(?:s|ter)?|set(?:s|ter)?\s*(?:\/|or|and)\s*(?:get(?:s|ter)?|unset))\b/i;

/** `volume(level?: number): number | undefined` sets with an argument, and gets without one. */
const getsOrSets: Test = (method, signature) => {
  const { checker, property } = method;
  const [value, ...others] = parametersOf(checker, signature);
  if (!value || value.rest || QUERY_NAME.test(property.name) || others.some(({ optional }) => !optional)) return false;
  const result = checker.getReturnTypeOfSignature(signature);
  // The accessor of an immutable date, `year(2000): Day`, returns a new date.
  if (isPromise(checker, result) || returnsOwnClass(method, signature)) return false;
  if (GETS_OR_SETS.test(ts.displayPartsToString(signature.getDocumentationComment(checker)))) return true;

  const getter = value.optional
    ? signature
    : callsOf(checker, checker.getTypeOfSymbol(property)).find(({ parameters }) => parameters.length === 0);
  const gotten = getter && checker.getReturnTypeOfSignature(getter);
  if (!gotten || !checker.isTypeAssignableTo(checker.getNonNullableType(result), gotten)) return false;
  const isValue = (part: ts.Type): boolean =>
    !isNothing(part) && !(part.flags & (ts.TypeFlags.Any | ts.TypeFlags.Unknown));
  const givesItBack = partsOf(value.type).some(
    (part) => isValue(part) && isValue(checker.getNonNullableType(gotten)) && checker.isTypeAssignableTo(part, gotten),
  );
  // The parameter is named for the value, as in `muted(muted)`, `rates(newRates)` and `zoom(value)`.
  const noun = value.name.replace(/^new(?=\p{Lu})/u, "");
  const isNewValue =
    /^value$/i.test(noun) ||
    property.name === value.name ||
    (noun !== value.name && property.name.toLowerCase().endsWith(noun.toLowerCase()));
  const mayReturnNothing = partsOf(result).some(({ flags }) => flags & ts.TypeFlags.VoidLike);
  return (
    givesItBack && (isNewValue || (!QUERY_PARAMETER.test(value.name) && (mayReturnNothing || getter !== signature)))
  );
};

/** `addRun(run): Paragraph` changes its object, even if the type has no other member that shows it can change. */
const mutates: Test = (method, signature) => returnsOwnClass(method, signature) && isEvidentMutator(method, signature);

/** Whether an overload is called for its effect, so that a step may drop its result. */
export const hasSpareResult: Test = (method, signature) =>
  !(signature.declaration && isLanguageFile(signature.declaration.getSourceFile())) &&
  [setsAndReports, subscribes, getsOrSets, mutates].some((test) => test(method, signature));
