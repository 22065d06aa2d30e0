// The assignments of `$set`, and of `$in` with values.
import type { Node } from "oxc-parser";
import { innermost, isAnonymous, nameOf } from "../read/syntax.js";
import type { Code } from "./code.js";
import type { StepPrinter } from "./context.js";
import { callRuntime, operands } from "./operands.js";
import { printAssignment } from "./statements.js";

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

/** Assigns to the step's object. The statements in `descent` find that, after the values have been evaluated. */
export function printValues(step: StepPrinter, argument: Node, descent: readonly Code[] = []): Code[] {
  const properties = plainProperties(argument);
  if (!properties) {
    const { setup, values } = descent.length > 0 ? operands(step, [argument]) : { setup: [], values: argument };
    const dialect = step.helpers.dialect(step.library);
    return [...setup, ...descent, callRuntime(step, "assignAll", dialect, step.object, values)];
  }
  const { setup, values } = operands(step, [...properties.values()]);
  const assignments = [...properties.keys()].map((key, index) => printAssignment(step, key, values[index] ?? ""));
  return [...setup, ...descent, ...assignments];
}
