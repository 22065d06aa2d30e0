// The statements of the verbs that take a function.
import type { Node } from "oxc-parser";
import type { Piece } from "../read/piece.js";
import { innermost, isFunction } from "../read/syntax.js";
import { type Code, code, commas } from "./code.js";
import type { StepPrinter } from "./context.js";
import { reusableOperands } from "./operands.js";

/** Runs a piece on `object`. A piece that needs a scope of its own stays a function, and gets the object. */
export function printPiece(step: StepPrinter, piece: Piece, object = step.object, extra: readonly Code[] = []): Code {
  const { callback, uses, expression } = piece;
  if (!expression) return code`(${callback})(${commas([object, ...extra])})`;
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

export function printIfDefined(step: StepPrinter, argument: Node): Code[] {
  const { setup, values } = reusableOperands(step, [argument]);
  const calls = step.link.pieces.map((piece) => printPiece(step, piece, step.object, values));
  return [...setup, code`${values} != null && ${calls}`];
}
