import type { SetterRoute } from "fluent-extensions/runtime";
import { access, quote } from "./code.js";
import type { Statement } from "./library.js";
import type { Route, Step } from "./manifest.js";

function subscribeCall({ via, member, key }: Route): string {
  if (via === "viaObservable") return `o${access(member)}.add(handler)`;
  return via === "viaSubscribe" || via === "viaCallback"
    ? `o${access(member)}(handler)`
    : `o${access(member)}(${quote(key)}, handler)`;
}

/** The plain statement that a step stands for, on an object `o` that is assigned to through `route`, if given. */
export function statementOf(step: Step, route?: SetterRoute): string {
  switch (step.kind) {
    case "assign":
      return route ? `o${access(route.method)}(${quote(step.property)}, value)` : `o${access(step.property)} = value`;
    case "call":
      return `o${access(step.method)}(...args)`;
    case "event":
      return step.routes.map(subscribeCall).join(" or ");
    case "set":
      return `o${access(step.property)}.set(...args)`;
  }
}

/** How the report refers to the upstream member behind a statement. */
export const labelOf = (statement: Statement): string =>
  statement.kind === "event" && statement.key !== statement.member
    ? `${statement.member}(${quote(statement.key)})`
    : statement.member;
