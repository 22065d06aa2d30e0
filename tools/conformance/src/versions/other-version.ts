// Whether classes get the right chain in a version of the library that the chains were not generated from.
import type ts from "typescript";
import { compareTypes } from "../audit/compare-types.js";
import type { Fault } from "../audit/audit.js";
import { offeredBy } from "../audit/offered.js";
import { stepComparer } from "../audit/parameters.js";
import { type ExpectedMember, expectedMembers } from "../expected/members.js";
import { stepNameOf } from "../expected/names.js";
import type { ExpectedStep } from "../expected/steps.js";
import { type ExpectedType, expectedTypes } from "../expected/types.js";
import { documentedActions } from "../documented.js";
import type { Context } from "../program/context.js";
import { ancestorsOf, genericOf } from "../program/types.js";

/** The names of each class's steps. It is plain data, so that the program can be freed. */
export type StepNames = ReadonlyMap<string, ReadonlySet<string>>;

export interface VersionAudit {
  /** The classes that both versions have, with the steps that both call for. */
  readonly shared: StepNames;
  readonly faults: readonly Fault[];
}

/** The steps that the docs call for on each class, as far as the package has a name for them. */
function* classesOf(context: Context): Generator<[ExpectedType, Map<string, [ExpectedStep, ExpectedMember]>]> {
  const documented = documentedActions(context.declarations.text);
  for (const owner of expectedTypes(context).filter(({ isClass }) => isClass)) {
    const steps = new Map<string, [ExpectedStep, ExpectedMember]>();
    for (const [step, from] of expectedMembers(context, owner).flatMap((from) =>
      from.steps.map((step) => [step, from] as const),
    )) {
      const name = stepNameOf(step.action, context.output.target);
      if (documented.get(name)?.some(({ statement }) => statement === step.action.statement))
        steps.set(name, [step, from]);
    }
    yield [owner, steps];
  }
}

const derivesFrom = (type: ts.Type, ancestor: ts.Type): boolean =>
  ancestorsOf(type).some((base) => genericOf(base) === ancestor);

export const stepNamesOf = (context: Context): StepNames =>
  new Map(Array.from(classesOf(context), ([{ id }, steps]) => [id, new Set(steps.keys())]));

/**
 * The right chain lacks no step that both versions call for, has none that neither does, and its setters take the
 * installed version's types. Other steps are spelled out, and so keep the parameters of the pinned version.
 */
export function auditOtherVersion(installed: Context, pinned: StepNames): VersionAudit {
  const compareStep = stepComparer(installed);
  const shared = new Map<string, Set<string>>();
  const faults: Fault[] = [];
  const classes = [...classesOf(installed)];
  // In the installed version a class may have nothing that tells it from its base or a sibling, and so get their chain.
  const isExpectedAsAnother = (type: ts.Type, name: string): boolean =>
    classes.some(
      ([other]) =>
        pinned.get(other.id)?.has(name) &&
        (derivesFrom(type, other.declared) || installed.checker.isTypeAssignableTo(type, other.type)),
    );

  for (const [{ id, type }, expected] of classes) {
    const generated = pinned.get(id);
    if (!generated) continue;
    const fault = (kind: Fault["kind"], member: string, detail: string) =>
      faults.push({ kind, type: id, member, detail });
    const { value, steps } = offeredBy(installed, type);
    const lost = value ? compareTypes(installed, value, type) : "no chain";
    if (lost) fault("value", "$value", lost);
    const inBoth = [...expected].filter(([name]) => generated.has(name));
    shared.set(id, new Set(inBoth.map(([name]) => name)));
    for (const [name, [step, from]] of inBoth) {
      const offered = steps.get(name);
      const difference = offered && "value" in step && compareStep(offered, step, from);
      if (!offered) fault("missing", name, step.action.statement);
      if (difference) fault("parameters", name, difference);
    }
    for (const [name, { statements }] of steps) {
      if (expected.has(name) || generated.has(name) || isExpectedAsAnother(type, name)) continue;
      fault("extra", name, statements.join(" and "));
    }
  }
  return { shared, faults };
}
