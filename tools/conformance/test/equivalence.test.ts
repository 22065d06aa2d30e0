import { createScratch } from "@autofluent/testing/scratch";
import { describe, expect, test } from "vitest";
import { stepNameOf } from "../src/expected/names.js";
import { documentedActions } from "../src/documented.js";
import { compareRuns, type Fluent, trialsOf } from "../src/run/equivalence.js";
import { outputFile, readOutput, setterRouteOf } from "../src/output.js";
import { entriesOf, load, packageNamed, packages } from "./support/packages.js";

type Manifest = Record<
  "steps" | "nestedSteps",
  Record<string, { path?: string[]; property?: string; method?: string; routes?: { member: string }[] }>
>;

function namesOn(chain: object | null): string[] {
  if (chain === null || chain === Object.prototype) return [];
  return [...Object.getOwnPropertyNames(chain), ...namesOn(Object.getPrototypeOf(chain) as object | null)];
}

describe.each(packages.flatMap((each) => [each, ...entriesOf(each)]).map((output) => [output.name, output] as const))(
  "%s",
  async (_, output) => {
    const { fluent } = await load<{ fluent: Fluent }>(outputFile(output, "index.js"));
    const compact = await load<{ fluent: Fluent }>(outputFile(output, "compact.js"));
    const documented = documentedActions(readOutput(output, "index.d.ts"));
    const trials = trialsOf(documented, setterRouteOf(output.target));

    test("the chain has the declared steps at run time, and no other", () => {
      const steps = namesOn(fluent({})).filter((name) => name !== "constructor" && !name.startsWith("$"));
      expect(steps.sort()).toEqual([...documented.keys()].sort());
      expect(steps.length).toBeGreaterThan(0);
    });

    test("each step is named after its statement, and has one unless it is an event", () => {
      const odd = [...documented].filter(([name, actions]) => {
        const meanings = new Set(
          actions.map(({ kind, receiver, member }) => [kind, ...receiver, kind === "event" || member].join()),
        );
        return meanings.size > 1 || actions.some((action) => stepNameOf(action, output.target) !== name);
      });
      expect(odd).toEqual([]);
    });

    test("each step performs exactly its documented statement, on every route", () => {
      expect(trials.flatMap((trial) => compareRuns(fluent, trial) ?? [])).toEqual([]);
    });

    test("each step of the compact entry does too, on its first use and on later ones", () => {
      expect([...trials, ...trials].flatMap((trial) => compareRuns(compact.fluent, trial) ?? [])).toEqual([]);
      const chain = compact.fluent({});
      expect(["then", "toJSON", "$unknown", "_unknown", Symbol.iterator].filter((key) => chain[key as string])).toEqual(
        [],
      );
    });

    test("steps.json has no member and no route that was not run", () => {
      const { steps, nestedSteps } = JSON.parse(readOutput(output, "steps.json")) as Manifest;
      const unproved = Object.entries({ ...steps, ...nestedSteps }).filter(
        ([name, { path = [], property, method, routes }]) => {
          const members = routes?.map(({ member }) => member) ?? [property ?? method];
          return !members.every((member) =>
            documented
              .get(name)
              ?.some((action) => [...action.receiver, action.member].join() === [...path, member].join()),
          );
        },
      );
      expect(unproved).toEqual([]);
    });

    test.each([
      ["main", fluent],
      ["compact", compact.fluent],
    ])("what a statement throws passes through the %s entry's step unchanged", (_, start) => {
      const thrown = new Error("from the library");
      const refuse = (): never => {
        throw thrown;
      };
      const chain = start(new Proxy({}, { get: refuse, set: refuse, has: refuse }));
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
  },
);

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
