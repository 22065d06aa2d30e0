import type { Manifest, StoredStep as Step } from "../../../../packages/fluent-extensions/src/definitions/index.js";
import { type Change, compareNames } from "./change.js";

/** Finds members that keep their name but run another statement, and changes to what the verbs know. */
export function compareSteps(before: Manifest, after: Manifest): Change[] {
  const changes = compareNames(containersOf(before), containersOf(after));
  const [oldRoute, route] = [assignmentOf(before), assignmentOf(after)];
  if (oldRoute !== route) changes.push({ kind: "changed", name: "$set", before: oldRoute, after: route });

  for (const [name, step] of Object.entries(before.steps)) {
    const current = Object.hasOwn(after.steps, name) ? after.steps[name] : undefined;
    if (!current) continue;
    // An event's routes come and go with the types that have it; only an order that flips moves a subscription.
    const [old, now] = [statementsOf(step), statementsOf(current)];
    const kept = old.filter((statement) => now.includes(statement));
    if (kept.length === 0 || kept.join() !== now.filter((statement) => old.includes(statement)).join()) {
      changes.push({ kind: "changed", name, before: old.join(" or "), after: now.join(" or ") });
    }
  }
  return changes;
}

const containersOf = ({ dialect }: Manifest): string[] =>
  (dialect.containers ?? []).map(({ add, remove, children }) => `container { ${add}, ${remove}, ${children} }`);

const assignmentOf = ({ dialect: { setterRoute } }: Manifest): string =>
  setterRoute ? `o.${setterRoute.method}(key, value) where o has ${setterRoute.marker}` : "o[key] = value";

function statementsOf(step: Step): string[] {
  switch (step.kind) {
    case "assign":
      return [`o.${step.property} = value`];
    case "call":
      return [`o.${step.method}(...)`];
    case "set":
      return [`o.${step.property}.set(...)`];
    case "event":
      return step.routes.map(({ via, member, key }) => `${via} o.${member} ${JSON.stringify(key)}`);
  }
}
