import { type Manifest, readSteps, type Step, statementText } from "fluent-extensions/definitions";
import { type Change, compareNames } from "./change.js";

/** Finds steps that keep their name but run another statement, and changes to the containers and the setter route. */
export function compareSteps(before: Manifest, after: Manifest): Change[] {
  const changes = compareNames(containersOf(before), containersOf(after));
  const [oldRoute, route] = [assignmentOf(before), assignmentOf(after)];
  if (oldRoute !== route) changes.push({ kind: "changed", name: "$set", before: oldRoute, after: route });

  const stepsAfter = readSteps(after);
  for (const [name, step] of readSteps(before)) {
    const current = stepsAfter.get(name);
    if (!current) continue;
    // An event step has a statement for each idiom that some type uses. One more or less changes no other type's.
    const [old, now] = [statementsOf(step), statementsOf(current)];
    const kept = old.filter((statement) => now.includes(statement));
    if (kept.length === 0 || kept.join() !== now.filter((statement) => old.includes(statement)).join()) {
      changes.push({ kind: "changed", name, before: old.join(" or "), after: now.join(" or ") });
    }
  }
  return changes;
}

const statementsOf = (step: Step): string[] => step.map((statement) => statementText(statement));

const containersOf = ({ dialect }: Manifest): string[] =>
  (dialect.containers ?? []).map(({ add, remove, children }) => `container { ${add}, ${remove}, ${children} }`);

const assignmentOf = ({ dialect: { setterRoute } }: Manifest): string =>
  setterRoute ? `o.${setterRoute.method}(key, value) where o has ${setterRoute.marker}` : "o[key] = value";
