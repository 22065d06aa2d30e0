// The statements of the core's verbs. The last statement of a verb that returns something gives that value.
import type { Node } from "oxc-parser";
import { innermost, isAnonymous, nameOf, stringOf } from "../read/syntax.js";
import type { Verb } from "../read/verbs.js";
import { printApplication, printIf, printIn, printPiece } from "./callbacks.js";
import { type Code, code, commas, member } from "./code.js";
import type { StepPrinter } from "./context.js";
import { printAssignment } from "./members.js";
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
  if (name !== undefined) return callWith(step, member(step.object, name), args);
  const { setup, values } = operands(step, [method, ...args]);
  return [...setup, code`${step.object}[${values.slice(0, 1)}](${commas(values.slice(1))})`];
}

/** A call on the array or map that is the verb's last argument. Any other argument goes before the object. */
function printCollectionCall(step: StepPrinter, collectionOf: "listOf" | "mapOf", method: string): Code[] {
  const { setup, values } = reusableOperands(step, step.link.call.arguments);
  const collection = callRuntime(step, collectionOf, JSON.stringify(step.link.name), values.slice(-1));
  return [...setup, code`${collection}.${method}(${commas([...values.slice(0, -1), step.object])})`];
}

export function printVerb(step: StepPrinter, verb: Verb): Code[] {
  const { object, helpers, library, link } = step;
  const args = link.call.arguments;
  if (verb === "$add") return [callRuntime(step, "add", helpers.dialect(library), object, code`[${commas(args)}]`)];
  const [first, ...rest] = args;
  if (!first) throw new Error(`${verb} was planned without its arguments`);
  switch (verb) {
    case "$addTo":
    case "$isIn":
    case "$removeFrom":
      return [callRuntime(step, verb.slice(1), helpers.dialect(library), object, ...args)];
    case "$call":
      return printCall(step, first, rest);
    case "$each":
      return [code`${helpers.each()}(${object}, ${commas(args)})`];
    case "$enqueueIn":
    case "$pushIn":
      return printCollectionCall(step, "listOf", "push");
    case "$if":
      return printIf(step, first);
    case "$in":
      return printIn(step, first);
    case "$indexIn":
      return printCollectionCall(step, "listOf", "indexOf");
    case "$insertIn":
    case "$setInAt":
      return [callRuntime(step, "place", JSON.stringify(verb), object, ...args, verb === "$insertIn" ? "0" : "1")];
    case "$isKeyIn":
      return printCollectionCall(step, "mapOf", "has");
    case "$map":
    case "$tap":
      return printApplication(step, first);
    case "$removeKeyFrom":
      return printCollectionCall(step, "mapOf", "delete");
    case "$set":
      return printSet(step, first);
    case "$setIn":
      return printCollectionCall(step, "mapOf", "set");
    case "$use":
      return link.pieces.map((piece) => printPiece(step, piece));
  }
}
