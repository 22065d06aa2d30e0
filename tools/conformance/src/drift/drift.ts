// Whether classes get the right chain in a version of the library that the chains were not generated from.
import type ts from "typescript";
import { compareTypes } from "../audit/agreement.js";
import type { Fault } from "../audit/audit.js";
import { offeredBy } from "../audit/offered.js";
import { stepComparer } from "../audit/parameters.js";
import { stepNameOf } from "../design/names.js";
import { type OwedStep, owedSteps } from "../design/owed-steps.js";
import { type OwedType, owedTypes } from "../design/owed-types.js";
import { documentedActions } from "../documented.js";
import type { Session } from "../program/session.js";
import { genericOf } from "../program/types.js";

/** The names of each class's steps. It is plain data, so that the program behind it can go. */
export type Outline = ReadonlyMap<string, ReadonlySet<string>>;

export interface Drift {
  /** The classes that both versions have, with the steps that both call for. */
  readonly shared: Outline;
  readonly faults: readonly Fault[];
}

/** The steps that the design calls for on each class, as far as the package has a name for them. */
function* classesOf(session: Session): Generator<[OwedType, Map<string, OwedStep>]> {
  const documented = documentedActions(session.output.text);
  for (const owner of owedTypes(session).filter(({ isClass }) => isClass)) {
    const steps = new Map<string, OwedStep>();
    for (const step of owedSteps(session, owner).flatMap((verdict) => verdict.steps)) {
      const name = stepNameOf(step.action, session.subject.wishes);
      if (documented.get(name)?.some(({ statement }) => statement === step.action.statement)) steps.set(name, step);
    }
    yield [owner, steps];
  }
}

const derivesFrom = (type: ts.Type, ancestor: ts.Type): boolean =>
  (genericOf(type).getBaseTypes() ?? []).some((base) => genericOf(base) === ancestor || derivesFrom(base, ancestor));

export const outlineOf = (session: Session): Outline =>
  new Map(Array.from(classesOf(session), ([{ id }, steps]) => [id, new Set(steps.keys())]));

/**
 * The right chain lacks no step that both versions call for, has none that neither does, and its setters take the
 * installed version's types. Other steps are spelled out, and so keep the parameters of the pinned version.
 */
export function driftOf(installed: Session, pinned: Outline): Drift {
  const compareStep = stepComparer(installed);
  const shared = new Map<string, Set<string>>();
  const faults: Fault[] = [];
  const classes = [...classesOf(installed)];
  // In the installed version a class may have nothing that tells it from its base or a sibling, and so get their chain.
  const isOwedAsAnother = (type: ts.Type, name: string): boolean =>
    classes.some(
      ([other]) =>
        pinned.get(other.id)?.has(name) &&
        (derivesFrom(type, other.declared) || installed.checker.isTypeAssignableTo(type, other.type)),
    );

  for (const [{ id, type }, owed] of classes) {
    const generated = pinned.get(id);
    if (!generated) continue;
    const fault = (kind: Fault["kind"], member: string, detail: string) =>
      faults.push({ kind, type: id, member, detail });
    const { value, steps } = offeredBy(installed, type);
    const lost = value ? compareTypes(installed, value, type) : "no chain";
    if (lost) fault("value", "$value", lost);
    const inBoth = [...owed].filter(([name]) => generated.has(name));
    shared.set(id, new Set(inBoth.map(([name]) => name)));
    for (const [name, step] of inBoth) {
      const offered = steps.get(name);
      const difference = offered && "value" in step && compareStep(offered, step, type);
      if (!offered) fault("missing", name, step.action.statement);
      if (difference) fault("parameters", name, difference);
    }
    for (const [name, { statements }] of steps) {
      if (owed.has(name) || generated.has(name) || isOwedAsAnother(type, name)) continue;
      fault("extra", name, statements.join(" and "));
    }
  }
  return { shared, faults };
}
