import { createScratch } from "@autofluent/testing/scratch";
import { describe, expect, test } from "vitest";
import { stepNameOf } from "../src/expected/names.js";
import { documentedActions } from "../src/documented.js";
import { compareRuns, type Fluent, trialsOf } from "../src/run/equivalence.js";
import { outputFile, readOutput, setterRouteOf } from "../src/output.js";
import { load, packageNamed, packages } from "./support/packages.js";

interface Manifest {
  steps: Record<string, { property?: string; method?: string; routes?: { member: string }[] }>;
}

function namesOn(chain: object | null): string[] {
  if (chain === null || chain === Object.prototype) return [];
  return [...Object.getOwnPropertyNames(chain), ...namesOn(Object.getPrototypeOf(chain) as object | null)];
}

describe.each(packages.map((output) => [output.name, output] as const))("%s", async (_, output) => {
  const { fluent } = await load<{ fluent: Fluent }>(outputFile(output, "index.js"));
  const documented = documentedActions(readOutput(output, "index.d.ts"));
  const trials = trialsOf(documented, setterRouteOf(output.target));

  test("the chain has the declared steps at run time, and no other", () => {
    const steps = namesOn(fluent({})).filter((name) => name !== "constructor" && !name.startsWith("$"));
    expect(steps.sort()).toEqual([...documented.keys()].sort());
    expect(steps.length).toBeGreaterThan(0);
  });

  test("each step is named after its statement, and has one unless it is an event", () => {
    const odd = [...documented].filter(([name, actions]) => {
      const meanings = new Set(actions.map(({ kind, member }) => (kind === "event" ? kind : `${kind} ${member}`)));
      return meanings.size > 1 || actions.some((action) => stepNameOf(action, output.target) !== name);
    });
    expect(odd).toEqual([]);
  });

  test("each step performs exactly its documented statement, on every route", () => {
    expect(trials.flatMap((trial) => compareRuns(fluent, trial) ?? [])).toEqual([]);
  });

  test("steps.json has no member and no route that was not run", () => {
    const { steps } = JSON.parse(readOutput(output, "steps.json")) as Manifest;
    const unproved = Object.entries(steps).filter(([name, { property, method, routes }]) => {
      const members = routes?.map(({ member }) => member) ?? [property ?? method];
      return !members.every((member) => documented.get(name)?.some((action) => action.member === member));
    });
    expect(unproved).toEqual([]);
  });

  test("what a statement throws passes through its step unchanged", () => {
    const thrown = new Error("from the library");
    const refuse = (): never => {
      throw thrown;
    };
    const chain = fluent(new Proxy({}, { get: refuse, set: refuse, has: refuse }));
    const swallowing = [...documented.keys()].filter((step) => {
      try {
        chain[step]?.(() => {});
        return true;
      } catch (error) {
        return error !== thrown;
      }
    });
    expect(swallowing).toEqual([]);
  });
});

describe("the check fails on a step that", () => {
  const output = packageNamed("three.autofluent");
  const source = readOutput(output, "index.js");
  const trials = trialsOf(documentedActions(readOutput(output, "index.d.ts")));

  test.each([
    ["writes another property", "castShadow", ".castShadow = value;", ".receiveShadow = value;"],
    ["copies its value", "userData", ".userData = value;", ".userData = { ...value };"],
    ["reads first", "castShadow", ".castShadow = value;", ".castShadow ??= value;"],
    ["drops an argument", "doLookAt", ".lookAt(...args);", ".lookAt(args[0]);"],
    ["loses the receiver", "doLookAt", ".lookAt(...args);", ".lookAt.call(null, ...args);"],
    ["does one thing more", "setPosition", ".position.set(...args);", ".position.set(...args); this.$value.dirty = 1;"],
    ["wraps the handler", "whenAdded", '"added", handler', '"added", (event) => handler(event)'],
    ["ends the chain", "castShadow", ".castShadow = value; return this;", ".castShadow = value;"],
  ])("%s", async (_, step, intact, damaged) => {
    using project = createScratch(
      { "index.js": source.replace(intact, () => damaged) },
      { inside: `${import.meta.dirname}/..` },
    );
    const { fluent } = await load<{ fluent: Fluent }>(project.path("index.js"));
    expect(trials.filter((trial) => compareRuns(fluent, trial)).map((trial) => trial.step)).toEqual([step]);
  });
});
