// Compares each type's chain with the steps that the docs call for.
import { documentedActions } from "../documented.js";
import { type ExpectedMember, expectedMembers } from "../expected/members.js";
import { type Action, isForbiddenName, isNameless, KINDS, labelOf, renameOf, stepNameOf } from "../expected/names.js";
import type { ExpectedStep } from "../expected/steps.js";
import { type ExpectedType, expectedTypes } from "../expected/types.js";
import { readOutput } from "../output.js";
import type { Context } from "../program/context.js";
import type { Trial } from "../run/equivalence.js";
import { compareTypes } from "./compare-types.js";
import { offeredBy } from "./offered.js";
import { stepComparer, takesNothing } from "./parameters.js";
import { ALLOWED_SKIPS, type SkipReport, skipFinder } from "./reported.js";

export interface Fault {
  readonly kind: "value" | "missing" | "extra" | "statement" | "parameters" | "unreported" | "any" | "deprecation";
  readonly type: string;
  readonly member: string;
  readonly detail: string;
}

export interface Audit {
  readonly steps: number;
  readonly faults: readonly Fault[];
  /** For each event step with several idioms: the statement that a type is shown, and the members that it has. */
  readonly trials: readonly Trial[];
  /** The names of each type's steps, by `keyOf`. */
  readonly audited: ReadonlyMap<string, readonly string[]>;
}

export interface AuditOptions {
  readonly report?: SkipReport;
  /** What the audits of other entries have covered. For those types, only the names of the steps are compared. */
  readonly audited?: Audit["audited"];
}

/** Identifies a type across programs. Another entry's modules may add properties to it, which makes it another. */
function keyOf({ declared, type }: ExpectedType): string | undefined {
  const node = (declared.aliasSymbol ?? declared.getSymbol())?.declarations?.[0];
  return node && `${node.getSourceFile().fileName}:${node.pos}:${type.getProperties().length}`;
}

export function audit(context: Context, options: AuditOptions = {}): Audit {
  const { target } = context.output;
  const documented = documentedActions(context.declarations.text);
  const skipsOf = skipFinder(context, options.report ?? JSON.parse(readOutput(context.output, "report.json")));
  const compareStep = stepComparer(context);
  const faults: Fault[] = [];
  const trials = new Map<string, Trial>();
  const audited = new Map(options.audited);
  let count = 0;

  const rankOf = (action: Action) =>
    renameOf(action, target) ? -1 : KINDS.indexOf(action.kind) + KINDS.length * action.receiver.length;
  /** Whether another statement rightly has this name. */
  function losesName(name: string, action: Action, yields: boolean): boolean {
    const holders = documented.get(name) ?? [];
    const isItself = (holder: Action) => holder.kind === action.kind && labelOf(holder) === labelOf(action);
    return !holders.some(isItself) && holders.some((holder) => yields || rankOf(holder) <= rankOf(action));
  }

  function auditType(owner: ExpectedType): void {
    const fault = (kind: Fault["kind"], member: string, detail: string) =>
      faults.push({ kind, type: owner.id, member, detail });
    const { value, steps } = offeredBy(context, owner.type);
    const lost = value ? compareTypes(context, value, owner.type) : "no chain";
    if (lost) fault("value", "$value", lost);
    const key = keyOf(owner);
    const known = key && options.audited?.get(key);
    if (known && known.length === steps.size && known.every((name) => steps.has(name))) return;
    if (key) audited.set(key, [...steps.keys()]);

    const members = expectedMembers(context, owner);
    // An unexported type without steps, such as a table of fixed values, needs no chain, and so has no entry in the report.
    const needsReport = owner.isExported || members.some((member) => member.steps.length > 0);
    // An unexported class that adds no member has its base's chain, and no entry of its own.
    const { declared, isExported } = owner;
    const isBase =
      !isExported &&
      declared.isClass() &&
      !members.some(({ property }) => declared.symbol.members?.has(property.escapedName));
    const skips = skipsOf(owner);
    const byName = new Map<string, (ExpectedStep & { from: ExpectedMember })[]>();
    for (const from of members) {
      const codes = skips.get(from.label) ?? [];
      if (needsReport && !isBase && from.steps.length === 0 && !codes.some((code) => ALLOWED_SKIPS.has(code)))
        fault("unreported", from.label, `has no step, and is skipped as [${codes.join(", ")}]`);
      for (const step of from.steps) {
        if (isNameless(step.action, target)) {
          if (!skips.has(labelOf(step.action))) fault("unreported", labelOf(step.action), "has no name");
          continue;
        }
        const name = stepNameOf(step.action, target);
        const others = byName.get(name)?.filter(({ action }) => action.statement !== step.action.statement) ?? [];
        byName.set(name, [...others, { ...step, from }]);
      }
    }

    for (const [name, candidates] of byName) {
      const offered = steps.get(name);
      const winner = candidates.find(({ action }) => offered?.statements.includes(action.statement));
      for (const { action, yields = false } of candidates.filter((candidate) => candidate !== winner)) {
        const isOtherIdiom = winner?.action.kind === "event" && action.kind === "event";
        if (!isOtherIdiom && !isForbiddenName(name) && !losesName(name, action, yields || owner.yields)) {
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
      const difference = compareStep(offered, winner, winner.from);
      if (difference) fault("parameters", name, difference);
      if (offered.isMarkedMisleading !== (winner.misleads ?? false))
        fault("deprecation", name, winner.misleads ? "misleads, and is not marked" : "is marked, and does not mislead");
      const probes = winner.action.kind === "event" ? (documented.get(name) ?? []).map(({ member }) => member) : [];
      if (probes.length < 2) continue;
      const present = probes.filter((member) => winner.from.receiver.getProperty(member));
      const trial = { step: name, action: winner.action, members: present, probes };
      trials.set(JSON.stringify(trial), trial);
    }
    for (const [name, step] of steps) {
      // A table of fixed values may borrow the chain of a type with its keys, whose setters then take nothing.
      if (!needsReport && takesNothing(context, step)) continue;
      if (!byName.has(name) || isForbiddenName(name)) fault("extra", name, step.statements.join(" and "));
    }
  }

  for (const owner of expectedTypes(context)) auditType(owner);
  return { steps: count, faults, trials: [...trials.values()], audited };
}
