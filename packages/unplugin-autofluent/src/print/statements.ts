// The statements of generated steps.
import {
  access,
  around,
  match,
  quote,
  receiverOf,
  setterRoutesOf,
  type Statement,
  type Step,
} from "fluent-extensions/definitions";
import { type Code, code, commas, textOf } from "./code.js";
import type { StepPrinter } from "./context.js";
import { callRuntime, callWith, operands } from "./operands.js";

const surround = ([before, after]: readonly [string, string], args: Code): Code => [before, args, after];

/** With a setter route this is a call, which evaluates `value` before it asks the object which route it has. */
export function printAssignment({ helpers, library, module, object }: StepPrinter, key: string, value: Code): Code {
  const statement: Statement = { operation: "assign", path: [key] };
  const routes = setterRoutesOf(library.dialect);
  // In development, Svelte warns of an assignment to state that is part of a larger expression.
  if (routes.length === 0 && !module.isForSvelte) return surround(around(statement, object), value);
  const choice = routes.reduceRight(
    (otherwise, route) =>
      `${quote(route.marker)} in object ? ${around(statement, "object", route).join("value")} : ${otherwise}`,
    around(statement, "object").join("value"),
  );
  return code`${helpers.local("set", `(object, value) { ${choice}; }`)}(${object}, ${value})`;
}

const hasOneArgument = ({ link: { call } }: StepPrinter): boolean =>
  call.arguments.length === 1 && call.arguments[0]?.type !== "SpreadElement";

function printSetter(step: StepPrinter, statement: Statement): Code[] {
  const { path } = statement;
  const args = step.link.call.arguments;
  // `o.position.y = f()` reads `position` before it calls `f`, and a step does so after.
  const { setup, values } = path.length > 1 ? operands(step, args) : { setup: [], values: args };
  const value = hasOneArgument(step) ? values : code`[${commas(values)}][0]`;
  const object = access(step.object, ...receiverOf(statement));
  return [...setup, printAssignment({ ...step, object }, path.at(-1) ?? "", value)];
}

/** Without options, the library's own call is all that the run time would make. */
function printRoute(step: StepPrinter, statement: Statement, values: Code[]): Code {
  if (statement.operation !== "subscribe" || hasOneArgument(step))
    return surround(around(statement, step.object), values);
  const receiver = access(step.object, ...receiverOf(statement));
  return callRuntime(step, statement.via, receiver, JSON.stringify(statement.key), ...values);
}

/** An event that classes offer in different ways takes the first way that the object has. */
function printSubscription(step: StepPrinter, statements: Step): Code[] {
  const args = step.link.call.arguments;
  if (statements.length === 1) {
    const { setup, values } = operands(step, args);
    return [...setup, printRoute(step, statements[0], values)];
  }
  const parameter = hasOneArgument(step) ? "handler" : "...args";
  const choice = statements.map((statement, index) => {
    const call = printRoute({ ...step, object: "object" }, statement, [parameter]);
    return index === statements.length - 1 ? call : code`${access("object", ...statement.path)} ? ${call} : `;
  });
  const helper = step.helpers.local("subscribe", `(object, ${parameter}) { ${textOf(choice)}; }`);
  return [code`${helper}(${commas([step.object, ...args])})`];
}

export function printStep(step: StepPrinter, statements: Step): Code[] {
  return match(statements[0], {
    assign: (statement) => printSetter(step, statement),
    call: ({ path }) => callWith(step, access(step.object, ...path), step.link.call.arguments),
    subscribe: () => printSubscription(step, statements),
  });
}
