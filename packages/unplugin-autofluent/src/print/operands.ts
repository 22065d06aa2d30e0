// A step evaluates all its arguments first. `o.method(f())` looks up the method first, so `f()` is evaluated ahead.
import type { Node } from "oxc-parser";
import { innermost } from "../read/syntax.js";
import { constantText, isInert } from "../read/values.js";
import { type Code, code, commas, store } from "./code.js";
import type { StepPrinter } from "./context.js";

export interface Operands {
  /** The statements that evaluate arguments ahead. */
  readonly setup: Code[];
  /** One for each argument. */
  readonly values: Code[];
}

function evaluateAhead(step: StepPrinter, args: readonly Node[], count: number): Operands {
  const setup: Code[] = [];
  const values = args.map((argument, index) => {
    if (index >= count) return argument;
    const constant = step.chains.has(innermost(argument)) ? undefined : constantText(step.module, argument);
    if (constant !== undefined) return constant;
    const variable = step.temporary();
    const isSpread = argument.type === "SpreadElement";
    setup.push(isSpread ? code`${variable} = [${argument}]` : store(variable, argument));
    return isSpread ? `...${variable}` : variable;
  });
  return { setup, values };
}

/** Operands that must each be used once, in order. */
export function operands(step: StepPrinter, args: readonly Node[]): Operands {
  return evaluateAhead(step, args, args.findLastIndex((argument) => !isInert(step.module, argument)) + 1);
}

/** Operands that can be used in any order, and any number of times. */
export function reusableOperands(step: StepPrinter, args: readonly Node[]): Operands {
  return evaluateAhead(step, args, args.length);
}

/** The statements of a step that is one call. */
export function callWith(step: StepPrinter, callee: string, args: readonly Node[]): Code[] {
  const { setup, values } = operands(step, args);
  return [...setup, code`${callee}(${commas(values)})`];
}

/** The one statement of a step that hands its arguments to the run time. */
export function callRuntime(step: StepPrinter, name: string, ...args: Code[]): Code {
  return code`${step.helpers.runtime(step.library, name)}(${commas(args)})`;
}
