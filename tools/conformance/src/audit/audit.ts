// Holds a package's chains against what the design calls for.
import { type Action, isForbiddenName, KINDS, renameOf, stepNameOf } from "../design/names.js";
import { type OwedStep, owedSteps } from "../design/owed-steps.js";
import { type OwedType, owedTypes } from "../design/owed-types.js";
import { documentedActions } from "../documented.js";
import type { Session } from "../program/session.js";
import { readOutput } from "../subjects.js";
import { compareTypes } from "./agreement.js";
import { offeredBy } from "./offered.js";
import { stepComparer } from "./parameters.js";
import { isAllowedReason, type SkipReport, skipFinder } from "./reported.js";

export interface Fault {
  readonly kind: "value" | "missing" | "extra" | "statement" | "parameters" | "unreported";
  readonly type: string;
  readonly member: string;
  readonly detail: string;
}

/** A step that has several statements in its package, and the one that a type with these members is shown. */
export interface Choice {
  readonly step: string;
  readonly statement: string;
  readonly members: readonly string[];
  /** The members that all of its statements go through. */
  readonly rivals: readonly string[];
}

export interface Audit {
  readonly steps: number;
  readonly faults: readonly Fault[];
  readonly choices: readonly Choice[];
}

const labelOf = ({ member, event }: Action): string =>
  event === undefined ? member : `${member}(${JSON.stringify(event)})`;

export function audit(
  session: Session,
  report = JSON.parse(readOutput(session.subject, "report.json")) as SkipReport,
): Audit {
  const { wishes } = session.subject;
  const documented = documentedActions(session.output.text);
  const skipsOf = skipFinder(session, report);
  const compareStep = stepComparer(session);
  const faults: Fault[] = [];
  const choices = new Map<string, Choice>();
  let count = 0;

  const rankOf = (action: Action) => (renameOf(action, wishes) ? -1 : KINDS.indexOf(action.kind));
  /** Whether the package gives the name to something else, which comes no later in the design's table. */
  function losesName(name: string, action: Action): boolean {
    const holders = documented.get(name) ?? [];
    const isItself = (holder: Action) => holder.kind === action.kind && labelOf(holder) === labelOf(action);
    return !holders.some(isItself) && holders.some((holder) => rankOf(holder) <= rankOf(action));
  }

  function auditType(owner: OwedType): void {
    const fault = (kind: Fault["kind"], member: string, detail: string) =>
      faults.push({ kind, type: owner.id, member, detail });
    const { value, steps } = offeredBy(session, owner.type);
    const lost = value ? compareTypes(session, value, owner.type) : "no chain";
    if (lost) fault("value", "$value", lost);
    const skips = skipsOf(owner);
    const verdicts = owedSteps(session, owner);
    const claims = new Map<string, OwedStep[]>();
    for (const { member, steps } of verdicts) {
      const reasons = skips.get(member) ?? [];
      if (steps.length === 0 && !reasons.some(isAllowedReason)) {
        fault("unreported", member, `has no step, and the reasons [${reasons.join("; ")}]`);
      }
      for (const step of steps) {
        const name = stepNameOf(step.action, wishes);
        claims.set(name, [...(claims.get(name) ?? []), step]);
      }
    }

    for (const [name, claimants] of claims) {
      const offered = steps.get(name);
      const winner = claimants.find(({ action }) => offered?.statements.includes(action.statement));
      for (const { action } of claimants.filter((claimant) => claimant !== winner)) {
        const isOtherIdiom = winner?.action.kind === "event" && action.kind === "event";
        if (!isOtherIdiom && !isForbiddenName(name) && !losesName(name, action)) {
          if (!offered) fault("missing", name, action.statement);
          else if (winner) fault("statement", name, `${winner.action.statement} won over ${action.statement}`);
        } else if (!skips.has(labelOf(action))) fault("unreported", labelOf(action), `lost the name ${name}`);
      }
      if (!offered) continue;
      if (!winner || offered.statements.length > 1) {
        fault("statement", name, `${offered.statements.join(" and ")}, not ${claimants[0]?.action.statement}`);
        continue;
      }
      count++;
      const difference = compareStep(offered, winner, owner.type);
      if (difference) fault("parameters", name, difference);
      const idioms = winner.action.kind === "event" ? (documented.get(name) ?? []) : [];
      if (idioms.length < 2) continue;
      const rivals = idioms.map(({ member }) => member);
      const members = rivals.filter((member) => owner.type.getProperty(member));
      const choice = { step: name, statement: winner.action.statement, members, rivals };
      choices.set(JSON.stringify(choice), choice);
    }
    for (const [name, { statements }] of steps) {
      if (!claims.has(name) || isForbiddenName(name)) fault("extra", name, statements.join(" and "));
    }
  }

  for (const owner of owedTypes(session)) auditType(owner);
  return { steps: count, faults, choices: [...choices.values()] };
}
