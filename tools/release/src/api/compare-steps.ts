import { type Manifest, readSteps, type Step, statementText } from "fluent-extensions/definitions";
import { type Change, compareNames } from "./change.js";

/** Finds steps that keep their name but run another statement, and changes to the containers and the setter route. */
export function compareSteps(before: Manifest, after: Manifest): Change[] {
  const [oldContainers, containers] = [containersOf(before), containersOf(after)];
  const changes = compareNames(oldContainers, containers);
  // An object that fits two containers gets the first.
  if (!keepsOrder(oldContainers, containers)) changes.push({ kind: "changed", name: "the order of the containers" });
  const [oldRoute, route] = [assignmentOf(before), assignmentOf(after)];
  if (oldRoute !== route) changes.push({ kind: "changed", name: "$set", before: oldRoute, after: route });

  const stepsAfter = readSteps(after);
  for (const [name, step] of readSteps(before)) {
    const current = stepsAfter.get(name);
    if (!current) continue;
    // An event step has a statement for each idiom that some type uses. One more or less changes no other type's.
    const [old, now] = [statementsOf(step), statementsOf(current)];
    if (!old.some((statement) => now.includes(statement)) || !keepsOrder(old, now)) {
      changes.push({ kind: "changed", name, before: old.join(" or "), after: now.join(" or ") });
    }
  }
  return changes;
}

/** Whether the items that both lists have come in the same order. */
const keepsOrder = (a: readonly string[], b: readonly string[]): boolean =>
  a.filter((item) => b.includes(item)).join() === b.filter((item) => a.includes(item)).join();

const statementsOf = (step: Step): string[] => step.map((statement) => statementText(statement));

const containersOf = ({ dialect }: Manifest): string[] =>
  (dialect.containers ?? []).map(({ add, remove, children }) => `container { ${add}, ${remove}, ${children} }`);

const assignmentOf = ({ dialect: { setterRoute } }: Manifest): string =>
  setterRoute ? `o.${setterRoute.method}(key, value) where o has ${setterRoute.marker}` : "o[key] = value";
