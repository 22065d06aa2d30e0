// A chain becomes one comma expression, which can stand wherever the chain stood and keeps `this`, `await` and `yield`.
import { access, quote } from "fluent-extensions/definitions";
import type { MemberExpression } from "oxc-parser";
import type { Link } from "../read/chain.js";
import type { PlannedChain } from "../read/group.js";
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
  /** The variable that holds a chain on that object, once there is one. A chain keeps its identity from step to step. */
  chain?: string | undefined;
  mayBeMissing: boolean;
  /** The statements before each `?.`, which end in a call that is still open. */
  readonly guards: Code[];
  statements: Code[];
}

function start({ module, substitutes, temporaries }: Printer, { root, node, startsOnChain }: PlannedChain): Progress {
  const argument = root.type === "CallExpression" ? root.arguments[0] : undefined;
  if (!argument) {
    const parameter = substitutes.get(root) ?? module.code.slice(root.start, root.end);
    if (!startsOnChain) return { object: parameter, mayBeMissing: false, guards: [], statements: [] };
    const object = temporaries.take(node, node);
    return {
      object,
      chain: parameter,
      mayBeMissing: false,
      guards: [],
      statements: [`${object} = ${parameter}.$value`],
    };
  }
  const constant = innermost(argument).type === "Identifier" ? constantText(module, argument) : undefined;
  const object = constant ?? temporaries.take(node, node);
  const statements = constant ? [] : [store(object, argument)];
  return { object, mayBeMissing: !isPresent(module, argument), guards: [], statements };
}

/** There is no chain on `null`: `?.` skips the rest, and `.` throws before the step's arguments are evaluated. */
function requireObject(
  { helpers }: Printer,
  progress: Progress,
  { optional }: Pick<MemberExpression, "optional">,
  name: string,
): void {
  if (!progress.mayBeMissing) return;
  progress.mayBeMissing = false;
  if (!optional) return void progress.statements.push(`${helpers.need()}(${progress.object}, ${quote(name)})`);
  progress.guards.push(commas([...progress.statements, `${helpers.ifPresent()}(${progress.object})?.((`]));
  progress.statements = [];
}

/** Calls a verb as it is written, on a compact chain. */
function printOnChain(
  { helpers, temporaries }: Printer,
  { library, node }: PlannedChain,
  link: Link,
  progress: Progress,
): Code[] {
  const setup: Code[] = [];
  if (!progress.chain) {
    progress.chain = temporaries.take(node, { start: link.member.property.start, end: node.end });
    setup.push(`${progress.chain} = ${helpers.compact(library)}(${progress.object})`);
  }
  return [...setup, code`${access(progress.chain, link.name)}(${commas(link.call.arguments)})`];
}

function finish(printer: Printer, { ending, library, node, result }: PlannedChain, progress: Progress): void {
  const { module, helpers } = printer;
  if (ending === "escapes") {
    progress.statements.push(progress.chain ?? `${helpers.compact(library)}(${progress.object})`);
  } else if (result === "object" && node.type === "MemberExpression") {
    requireObject(printer, progress, node, "$value");
    progress.statements.push(progress.object);
  } else if (ending === "unwrapped") {
    // The verbs know a chain by this shape. The bare object would be asked whether it is a chain too.
    requireObject(printer, progress, { optional: true }, "$value");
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
    requireObject(printer, progress, link.member, link.name);
    const step: StepPrinter = { ...printer, library, link, object: progress.object, temporary };
    const statements = chain.calledOnChain.has(link)
      ? printOnChain(printer, chain, link, progress)
      : typeof link.meaning === "string"
        ? printVerb(step, link.meaning)
        : printStep(step, link.meaning);
    if (link.meaning === "$map") {
      progress.object = printer.temporaries.take(node, { start: span.start, end: node.end });
      progress.chain = undefined;
      progress.mayBeMissing = true;
      statements.push(code`${progress.object} = ${statements.splice(-1)}`);
    }
    if (statements.length > 0) progress.statements.push([{ offset: span.start }, commas(statements)]);
  }
  finish(printer, chain, progress);

  const { guards, statements } = progress;
  const expression = [guards, commas(statements), "))".repeat(guards.length)];
  replaceChain(printer, chain, expression);
}
