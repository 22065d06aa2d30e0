// The statements of the core's verbs. The last statement of a verb that returns something gives that value.
import { access, definitionOf, type Verb, type VerbWith } from "fluent-extensions/definitions";
import type { Node } from "oxc-parser";
import { stringOf } from "../read/syntax.js";
import { printApplication, printIf, printIfDefined, printPiece } from "./callbacks.js";
import { type Code, code, commas } from "./code.js";
import type { StepPrinter } from "./context.js";
import { printIn } from "./nested.js";
import { callRuntime, callWith, operands, reusableOperands } from "./operands.js";
import { printValues } from "./values.js";

function printCall(step: StepPrinter, method: Node, args: readonly Node[]): Code[] {
  const name = stringOf(method);
  if (name !== undefined) return callWith(step, access(step.object, name), args);
  const { setup, values } = operands(step, [method, ...args]);
  return [...setup, code`${step.object}[${values.slice(0, 1)}](${commas(values.slice(1))})`];
}

/** A call on the array or map that is the verb's last argument. Any other argument goes before the object. */
function printCollectionCall(step: StepPrinter, collectionOf: "listOf" | "mapOf", method: string): Code[] {
  const { setup, values } = reusableOperands(step, step.link.call.arguments);
  const collection = callRuntime(step, collectionOf, JSON.stringify(step.link.name), values.slice(-1));
  return [...setup, code`${collection}.${method}(${commas([...values.slice(0, -1), step.object])})`];
}

const printIndexed = (step: StepPrinter, replaced: "0" | "1"): Code[] => [
  callRuntime(step, "place", JSON.stringify(step.link.name), step.object, ...step.link.call.arguments, replaced),
];

type VerbPrinter = (step: StepPrinter, first: Node, ...rest: Node[]) => Code[];

const PRINTERS: Record<Exclude<Verb, VerbWith<"helper">>, VerbPrinter> = {
  $add: (step, ...args) => [
    callRuntime(step, "add", step.helpers.dialect(step.library), step.object, code`[${commas(args)}]`),
  ],
  $call: (step, method, ...args) => printCall(step, method, args),
  $each: ({ helpers, object }, ...args) => [code`${helpers.each()}(${object}, ${commas(args)})`],
  $enqueueIn: (step) => printCollectionCall(step, "listOf", "push"),
  $if: printIf,
  $ifDefined: printIfDefined,
  $in: printIn,
  $indexIn: (step) => printCollectionCall(step, "listOf", "indexOf"),
  $insertIn: (step) => printIndexed(step, "0"),
  $isKeyIn: (step) => printCollectionCall(step, "mapOf", "has"),
  $map: printApplication,
  $pushIn: (step) => printCollectionCall(step, "listOf", "push"),
  $removeKeyFrom: (step) => printCollectionCall(step, "mapOf", "delete"),
  $set: (step, values) => printValues(step, values),
  $setIn: (step) => printCollectionCall(step, "mapOf", "set"),
  $setInAt: (step) => printIndexed(step, "1"),
  $tap: printApplication,
  $use: (step) => step.link.pieces.map((piece) => printPiece(step, piece)),
};

export function printVerb(step: StepPrinter, verb: Verb): Code[] {
  // A chain is compiled only if each verb has the arguments that its definition asks for.
  const args = step.link.call.arguments as [Node, ...Node[]];
  const { helper } = definitionOf(verb);
  if (helper) return [callRuntime(step, helper, step.helpers.dialect(step.library), step.object, ...args)];
  return PRINTERS[verb as keyof typeof PRINTERS](step, ...args);
}
