// The statements of the verbs that take a function.
import { access } from "fluent-extensions/definitions";
import type { Node } from "oxc-parser";
import type { Piece } from "../read/piece.js";
import { innermost, isFunction, nameOf, stringOf } from "../read/syntax.js";
import { type Code, code } from "./code.js";
import type { StepPrinter } from "./context.js";
import { callRuntime, reusableOperands } from "./operands.js";

/** Runs a piece on `object`. A piece that needs a scope of its own stays a function, and gets the object. */
export function printPiece(step: StepPrinter, { callback, uses, expression }: Piece, object = step.object): Code {
  if (!expression) return code`(${callback})(${object})`;
  step.temporaries.inlined.add(callback);
  for (const use of uses) step.substitutes.set(use, object);
  return code`(${expression})`;
}

/** Calls a function with the object, and with no `this`. */
export function printApplication(step: StepPrinter, callee: Node): Code[] {
  if (isFunction(innermost(callee))) return [code`(${callee})(${step.object})`];
  const { setup, values } = reusableOperands(step, [callee]);
  return [...setup, code`(${values})(${step.object})`];
}

export function printIf(step: StepPrinter, test: Node): Code[] {
  const [whenTrue = "", whenFalse] = step.link.pieces.map((piece) => printPiece(step, piece));
  return [whenFalse ? code`(${test}) ? ${whenTrue} : ${whenFalse}` : code`(${test}) && ${whenTrue}`];
}

/** The keys that an `$in` selector follows, if it is a key or a function such as `o => o.a.b`. */
function pathOf(selector: Node): string[] | undefined {
  const key = stringOf(selector);
  if (key !== undefined) return [key];
  const arrow = innermost(selector);
  if (arrow.type !== "ArrowFunctionExpression" || arrow.async || arrow.params.length !== 1) return undefined;
  const path: string[] = [];
  let node = innermost(arrow.body);
  for (; node.type === "MemberExpression" && !node.optional; node = innermost(node.object)) {
    const name = nameOf(node.property, node.computed);
    if (name === undefined) return undefined;
    path.unshift(name);
  }
  const [parameter] = arrow.params;
  const isParameter = node.type === "Identifier" && parameter?.type === "Identifier" && node.name === parameter.name;
  return isParameter ? path : undefined;
}

export function printIn(step: StepPrinter, selector: Node): Code[] {
  const inner = step.temporary();
  const path = pathOf(selector);
  const pieces = step.link.pieces.map((piece) => printPiece(step, piece, inner));
  if (!path) return [code`${inner} = ${callRuntime(step, "nested", step.object, selector)}`, ...pieces];
  // The run time words the error. It gets a placeholder, because a getter must not run twice.
  const placeholder = path.reduceRight((value, key) => `{ [${JSON.stringify(key)}]: ${value} }`, inner);
  const refuse = callRuntime(step, "nested", placeholder, selector);
  return [code`(${inner} = ${access(step.object, ...path)}) == null && ${refuse}`, ...pieces];
}
