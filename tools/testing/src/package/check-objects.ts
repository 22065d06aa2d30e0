// The Node side of real-objects.ts: reads what a package claims, and asserts on what was found.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "vitest";
import type { JSHandle } from "../browser.js";
import type { Claims, Inspect } from "./real-objects.js";
import type { SetStep } from "./set-steps.js";

interface StoredStep {
  readonly kind: string;
  readonly property?: string;
  readonly path?: readonly string[];
  readonly routes?: readonly { readonly via: string; readonly key: string }[];
}

interface ReportedType {
  readonly extends?: readonly string[];
  readonly without?: readonly string[];
  readonly members: Readonly<Record<string, { readonly signatures: readonly string[]; readonly deprecated?: string }>>;
}

/** Reads `steps.json` and `report.json` in the folder `generated`. */
export function claimsOf(generated: string): Claims {
  const [manifest, report] = ["steps", "report"].map((name) =>
    JSON.parse(readFileSync(join(generated, `${name}.json`), "utf8")),
  );
  const steps: Record<string, StoredStep> = { ...manifest.steps, ...manifest.nestedSteps };
  const types: Record<string, ReportedType> = report.types;

  function setStepsOf(owner: string): SetStep[] {
    const { extends: bases = [], without = [], members = {} } = types[owner] ?? {};
    const inherited = bases.flatMap(setStepsOf).filter(({ name }) => !(name in members) && !without.includes(name));
    const own = Object.entries(members).flatMap(([name, { signatures, deprecated }]) => {
      const { kind, path = [], property = "" } = steps[name] ?? {};
      const signature = signatures[0] ?? "";
      return kind === "set" ? { name, owner, path: [...path, property], signature, isDeprecated: !!deprecated } : [];
    });
    return [...inherited, ...own];
  }

  const idioms: Record<string, Claims["idioms"][string]> = {};
  for (const [step, { routes = [], path }] of Object.entries(steps)) {
    // A step falls back on its last route, so that is the one which a bare object of that idiom takes.
    for (const route of routes)
      idioms[route.via] ??= route === routes.at(-1) && !path ? { step, key: route.key } : null;
  }

  const setSteps = Object.keys(types).map((type) => [type, setStepsOf(type)] as const);
  return {
    containers: manifest.dialect.containers ?? [],
    setSteps: Object.fromEntries(setSteps.filter(([, list]) => list.length > 0)),
    idioms,
  };
}

export interface ObjectChecks {
  /** The faults that the library itself causes, which the package's README has to list among its limits. */
  readonly known?: readonly string[];
  /** How many `setX` steps the samples have to reach at least, so that they do not dwindle unnoticed. */
  readonly setSteps?: number;
}

/** Checks the package whose test folder is `tests`, in Node or in a page that exports `inspect`. */
export async function checkObjects(
  tests: string,
  source: Inspect | JSHandle<{ inspect: Inspect }>,
  { known = [], setSteps = 0 }: ObjectChecks = {},
): Promise<void> {
  const claims = claimsOf(join(tests, "../generated"));
  const { faults, tried } = await (typeof source === "function"
    ? source(claims)
    : source.evaluate(({ inspect }, json) => inspect(JSON.parse(json)), JSON.stringify(claims)));
  expect(faults).toEqual(known);
  expect(tried.length, "setX steps that were tried").toBeGreaterThanOrEqual(setSteps);
}
