// Chooses the steps of a single input, ignoring all other inputs. merge-steps.ts then combines the results.
import type { Statement, Step } from "fluent-extensions/definitions";
import type { LibraryType } from "../model/library.js";
import { Rank } from "../model/rank.js";
import { isReserved, type StepNamer } from "./step-names.js";
import { type Claim, chooseSteps, withBestOrder } from "./steps.js";

type NamerOf = (type: LibraryType) => StepNamer;

function claimsOf(types: readonly LibraryType[], namerOf: NamerOf): Claim[] {
  const byNamer = new Map<StepNamer, { basic: Set<Statement>; low: Set<Statement> }>();
  for (const type of types) {
    const namer = namerOf(type);
    const sets = byNamer.get(namer) ?? { basic: new Set(), low: new Set() };
    byNamer.set(namer, sets);
    for (const { statement, lowPriority } of type.members)
      (lowPriority || type.rank >= Rank.Held ? sets.low : sets.basic).add(statement);
  }
  const claims = (lowPriority: boolean): Claim[] =>
    [...byNamer].flatMap(([namer, { basic, low }]) =>
      (lowPriority ? [...low].filter((each) => !basic.has(each)) : [...basic]).flatMap((statement) => {
        const name = namer.nameOf(statement);
        if (name === undefined || isReserved(name)) return [];
        return { statement, name, lowPriority, isRenamed: namer.isRenamed(statement) };
      }),
    );
  // Two members can ask for the same name with the same statement. The map below keeps the later one, so the
  // low-priority members are listed first.
  const all = [...claims(true), ...claims(false)];
  return [...new Map(all.map((claim) => [JSON.stringify([claim.name, claim.statement]), claim])).values()];
}

/** Reorders the statements of each event step that has several, so that as many types as possible run the right one. */
function reorder(steps: Map<string, Step>, types: readonly LibraryType[], namerOf: NamerOf): void {
  const wanted = new Map<string, Map<LibraryType, Statement[]>>();
  for (const type of types.filter(({ rank }) => rank < Rank.Held)) {
    const namer = namerOf(type);
    for (const { statement } of type.members.filter(({ lowPriority }) => !lowPriority)) {
      const name = namer.nameOf(statement);
      if (name === undefined || (steps.get(name)?.length ?? 0) < 2) continue;
      const byType = wanted.get(name) ?? new Map<LibraryType, Statement[]>();
      wanted.set(name, byType.set(type, [...(byType.get(type) ?? []), statement]));
    }
  }
  for (const [name, step] of steps) steps.set(name, withBestOrder(step, wanted.get(name) ?? new Map()));
}

export function stepsOfInput(types: readonly LibraryType[], namerOf: NamerOf): Map<string, Step> {
  const steps = chooseSteps(claimsOf(types, namerOf));
  reorder(steps, types, namerOf);
  return steps;
}
