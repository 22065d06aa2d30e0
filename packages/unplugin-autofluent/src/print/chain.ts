// A chain becomes one comma expression, which can stand wherever the chain stood and keeps `this`, `await` and `yield`.
import { access } from "fluent-extensions/definitions";
import type { MemberExpression } from "oxc-parser";
import type { PlannedChain } from "../read/plan.js";
import { functionAround, innermost, usageOf } from "../read/syntax.js";
import { constantText, isPresent } from "../read/values.js";
import { type Code, code, commas, store } from "./code.js";
import type { Printer, StepPrinter } from "./context.js";
import { printStep } from "./statements.js";
import { replaceChain } from "./replace-chain.js";
import { printVerb } from "./verbs.js";

/** A chain's statements so far, and what is known about its object. */
interface Progress {
  object: string;
  mayBeMissing: boolean;
  /** The statements before each `?.`, which end in its test. */
  readonly guards: Code[];
  statements: Code[];
}

function start({ module, substitutes, temporaries }: Printer, { root, node }: PlannedChain): Progress {
  const argument = root.type === "CallExpression" ? root.arguments[0] : undefined;
  if (!argument) {
    const object = substitutes.get(root) ?? module.code.slice(root.start, root.end);
    return { object, mayBeMissing: false, guards: [], statements: [] };
  }
  const constant = innermost(argument).type === "Identifier" ? constantText(module, argument) : undefined;
  const object = constant ?? temporaries.take(node, node);
  const statements = constant ? [] : [store(object, argument)];
  return { object, mayBeMissing: !isPresent(module, argument), guards: [], statements };
}

/** There is no chain on `null`: `?.` skips the rest, and `.` throws before the step's arguments are evaluated. */
function requireObject(progress: Progress, { optional }: Pick<MemberExpression, "optional">, name: string): void {
  if (!progress.mayBeMissing) return;
  progress.mayBeMissing = false;
  if (!optional) return void progress.statements.push(`${progress.object} == null && ${access("(void 0)", name)}`);
  progress.guards.push(commas([...progress.statements, `${progress.object} == null ? void 0 : (`]));
  progress.statements = [];
}

function finish({ module }: Printer, { ending, node, result }: PlannedChain, progress: Progress): void {
  if (result === "object" && node.type === "MemberExpression") {
    requireObject(progress, node, "$value");
    progress.statements.push(progress.object);
  } else if (ending === "unwrapped") {
    // The verbs know a chain by this shape. The bare object would be asked whether it is a chain too.
    requireObject(progress, { optional: true }, "$value");
    progress.statements.push(`({ $$dialect: true, $value: ${progress.object} })`);
  } else if (ending === "dropped") {
    // An async callback would wait for the last statement's value, if that is a promise.
    const isAwaited =
      functionAround(module, node)?.async && usageOf(module, node).parent.type !== "ExpressionStatement";
    if (isAwaited || progress.statements.length === 0) progress.statements.push("void 0");
  }
}

export function printChain(printer: Printer, chain: PlannedChain): void {
  const { library, node } = chain;
  const progress = start(printer, chain);
  for (const link of chain.links) {
    const span = { start: link.member.property.start, end: link.call.end };
    const temporary = (): string => printer.temporaries.take(node, span);
    requireObject(progress, link.member, link.name);
    const step: StepPrinter = { ...printer, library, link, object: progress.object, temporary };
    const statements = typeof link.meaning === "string" ? printVerb(step, link.meaning) : printStep(step, link.meaning);
    if (link.meaning === "$map") {
      progress.object = printer.temporaries.take(node, { start: span.start, end: node.end });
      progress.mayBeMissing = true;
      statements.push(code`${progress.object} = ${statements.splice(-1)}`);
    }
    if (statements.length > 0) progress.statements.push([{ offset: span.start }, commas(statements)]);
  }
  finish(printer, chain, progress);

  const { guards, statements } = progress;
  const expression = [guards, commas(statements), ")".repeat(guards.length)];
  replaceChain(printer, chain, expression);
}
