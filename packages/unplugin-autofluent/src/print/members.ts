// The statements of the four generated kinds of step.
import type { Route, Step } from "../libraries/manifest.js";
import { type Code, code, commas, member } from "./code.js";
import type { StepPrinter } from "./context.js";
import { callRuntime, callWith, operands, reusableOperands } from "./operands.js";

/** With a setter route, `value` is written twice. */
export function printAssignment({ library, object }: StepPrinter, property: string, value: Code): Code {
  const plain = code`${member(object, property)} = ${value}`;
  const route = library.dialect.setterRoute;
  if (!route) return plain;
  const routed = code`${member(object, route.method)}(${JSON.stringify(property)}, ${value})`;
  return code`${JSON.stringify(route.marker)} in ${object} ? ${routed} : ${plain}`;
}

function printSetter(step: StepPrinter, property: string): Code[] {
  const args = step.link.call.arguments;
  const { setup, values } = step.library.dialect.setterRoute
    ? reusableOperands(step, args)
    : { setup: [], values: args };
  const isSingle = args.length === 1 && args[0]?.type !== "SpreadElement";
  return [...setup, printAssignment(step, property, isSingle ? values : code`[${commas(values)}][0]`)];
}

/** The library's own call, up to the handler. Without options, it is all that the run time would do. */
function subscribeCall(object: string, { via, key }: Route): string {
  switch (via) {
    case "viaListener":
    case "viaTarget":
      return `${object}.addEventListener(${JSON.stringify(key)}, `;
    case "viaEmitter":
      return `${object}.on(${JSON.stringify(key)}, `;
    case "viaObservable":
      return `${member(object, key)}.add(`;
    case "viaCallback":
    case "viaSubscribe":
      return `${member(object, key)}(`;
  }
}

function printEvent(step: StepPrinter, routes: readonly Route[]): Code[] {
  const { object, link } = step;
  const args = link.call.arguments;
  const { setup, values } = routes.length > 1 ? reusableOperands(step, args) : operands(step, args);
  const hasNoOptions = args.length === 1 && args[0]?.type !== "SpreadElement";
  const choice = routes.map((route, index) => {
    const call = hasNoOptions
      ? code`${subscribeCall(object, route)}${values})`
      : callRuntime(step, route.via, object, JSON.stringify(route.key), ...values);
    return index === routes.length - 1 ? call : code`${member(object, route.member)} ? ${call} : `;
  });
  return [...setup, choice];
}

export function printMember(step: StepPrinter, meaning: Step): Code[] {
  switch (meaning.kind) {
    case "assign":
      return printSetter(step, meaning.property);
    case "call":
      return callWith(step, member(step.object, meaning.method), step.link.call.arguments);
    case "event":
      return printEvent(step, meaning.routes);
    case "set":
      return callWith(step, `${member(step.object, meaning.property)}.set`, step.link.call.arguments);
  }
}
