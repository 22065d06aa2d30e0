// Compares each type's chain with the steps that the docs call for.
import { type Action, isForbiddenName, KINDS, renameOf, stepNameOf } from "../expected/names.js";
import { type ExpectedStep, expectedSteps } from "../expected/steps.js";
import { type ExpectedType, expectedTypes } from "../expected/types.js";
import { documentedActions } from "../documented.js";
import type { Context } from "../program/context.js";
import { readOutput } from "../output.js";
import { compareTypes } from "./compare-types.js";
import { offeredBy } from "./offered.js";
import { stepComparer } from "./parameters.js";
import { ALLOWED_SKIPS, type SkipReport, skipFinder } from "./reported.js";

export interface Fault {
  readonly kind: "value" | "missing" | "extra" | "statement" | "parameters" | "unreported";
  readonly type: string;
  readonly member: string;
  readonly detail: string;
}

/** An event step with several idioms, and the statement that the hover shows for a type with these `members`. */
export interface Choice {
  readonly step: string;
  readonly statement: string;
  readonly members: readonly string[];
  /** The members that the step may test for at run time, such as `on` and `addEventListener`. */
  readonly probes: readonly string[];
}

export interface Audit {
  readonly steps: number;
  readonly faults: readonly Fault[];
  readonly choices: readonly Choice[];
}

const labelOf = ({ member, event }: Action): string =>
  event === undefined ? member : `${member}(${JSON.stringify(event)})`;

export function audit(
  context: Context,
  report = JSON.parse(readOutput(context.output, "report.json")) as SkipReport,
): Audit {
  const { target } = context.output;
  const documented = documentedActions(context.declarations.text);
  const skipsOf = skipFinder(context, report);
  const compareStep = stepComparer(context);
  const faults: Fault[] = [];
  const choices = new Map<string, Choice>();
  let count = 0;

  const rankOf = (action: Action) => (renameOf(action, target) ? -1 : KINDS.indexOf(action.kind));
  /** Whether another statement rightly has this name: one whose kind comes no later in `KINDS`. */
  function losesName(name: string, action: Action): boolean {
    const holders = documented.get(name) ?? [];
    const isItself = (holder: Action) => holder.kind === action.kind && labelOf(holder) === labelOf(action);
    return !holders.some(isItself) && holders.some((holder) => rankOf(holder) <= rankOf(action));
  }

  function auditType(owner: ExpectedType): void {
    const fault = (kind: Fault["kind"], member: string, detail: string) =>
      faults.push({ kind, type: owner.id, member, detail });
    const { value, steps } = offeredBy(context, owner.type);
    const lost = value ? compareTypes(context, value, owner.type) : "no chain";
    if (lost) fault("value", "$value", lost);
    const skips = skipsOf(owner);
    const byName = new Map<string, ExpectedStep[]>();
    for (const { member, steps } of expectedSteps(context, owner)) {
      const codes = skips.get(member) ?? [];
      if (steps.length === 0 && !codes.some((code) => ALLOWED_SKIPS.has(code)))
        fault("unreported", member, `has no step, and is skipped as [${codes.join(", ")}]`);
      for (const step of steps) {
        const name = stepNameOf(step.action, target);
        byName.set(name, [...(byName.get(name) ?? []), step]);
      }
    }

    for (const [name, candidates] of byName) {
      const offered = steps.get(name);
      const winner = candidates.find(({ action }) => offered?.statements.includes(action.statement));
      for (const { action } of candidates.filter((candidate) => candidate !== winner)) {
        const isOtherIdiom = winner?.action.kind === "event" && action.kind === "event";
        if (!isOtherIdiom && !isForbiddenName(name) && !losesName(name, action)) {
          if (!offered) fault("missing", name, action.statement);
          else if (winner) fault("statement", name, `${winner.action.statement} won over ${action.statement}`);
        } else if (!skips.has(labelOf(action))) fault("unreported", labelOf(action), `lost the name ${name}`);
      }
      if (!offered) continue;
      if (!winner || offered.statements.length > 1) {
        fault("statement", name, `${offered.statements.join(" and ")}, not ${candidates[0]?.action.statement}`);
        continue;
      }
      count++;
      const difference = compareStep(offered, winner, owner.type);
      if (difference) fault("parameters", name, difference);
      const idioms = winner.action.kind === "event" ? (documented.get(name) ?? []) : [];
      if (idioms.length < 2) continue;
      const probes = idioms.map(({ member }) => member);
      const members = probes.filter((member) => owner.type.getProperty(member));
      const choice = { step: name, statement: winner.action.statement, members, probes };
      choices.set(JSON.stringify(choice), choice);
    }
    for (const [name, { statements }] of steps) {
      if (!byName.has(name) || isForbiddenName(name)) fault("extra", name, statements.join(" and "));
    }
  }

  for (const owner of expectedTypes(context)) auditType(owner);
  return { steps: count, faults, choices: [...choices.values()] };
}
