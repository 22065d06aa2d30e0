// The statements of the core's verbs. The last statement of a verb that returns something gives that value.
import { access, definitionOf, type Verb, type VerbWith } from "fluent-extensions/definitions";
import type { Node } from "oxc-parser";
import { innermost, isAnonymous, nameOf, stringOf } from "../read/syntax.js";
import { printApplication, printIf, printIn, printPiece } from "./callbacks.js";
import { type Code, code, commas } from "./code.js";
import type { StepPrinter } from "./context.js";
import { printAssignment } from "./statements.js";
import { callRuntime, callWith, operands, reusableOperands } from "./operands.js";

/**
 * The properties of an object literal, if assigning them as written is what `$set` would do. It is not for a repeated
 * key, for an integer key (which goes first), for `__proto__`, or for a function that is named after its key.
 */
function plainProperties(argument: Node): Map<string, Node> | undefined {
  const literal = innermost(argument);
  if (literal.type !== "ObjectExpression") return undefined;
  const properties = new Map<string, Node>();
  for (const property of literal.properties) {
    if (property.type !== "Property" || isAnonymous(property.value)) return undefined;
    const key = nameOf(property.key, property.computed);
    if (key === undefined || /^(\d+|__proto__)$/.test(key) || properties.has(key)) return undefined;
    properties.set(key, property.value);
  }
  return properties;
}

function printSet(step: StepPrinter, argument: Node): Code[] {
  const properties = plainProperties(argument);
  if (!properties) return [callRuntime(step, "assignAll", step.helpers.dialect(step.library), step.object, argument)];
  const evaluate = step.library.dialect.setterRoute ? reusableOperands : operands;
  const { setup, values } = evaluate(step, [...properties.values()]);
  return [...setup, ...[...properties.keys()].map((key, index) => printAssignment(step, key, values[index] ?? ""))];
}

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
  $in: printIn,
  $indexIn: (step) => printCollectionCall(step, "listOf", "indexOf"),
  $insertIn: (step) => printIndexed(step, "0"),
  $isKeyIn: (step) => printCollectionCall(step, "mapOf", "has"),
  $map: printApplication,
  $pushIn: (step) => printCollectionCall(step, "listOf", "push"),
  $removeKeyFrom: (step) => printCollectionCall(step, "mapOf", "delete"),
  $set: printSet,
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
