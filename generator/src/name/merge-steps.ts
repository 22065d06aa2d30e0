// Puts the steps of several inputs into one output. A name keeps the meaning that the earliest input gives it.
import { memberOf, type Statement, type Step } from "fluent-extensions/definitions";
import { compare } from "../model/code.js";
import { byInput } from "../model/input.js";
import type { Keys, LibraryType } from "../model/library.js";
import { Rank } from "../model/rank.js";
import { stepsOfInput } from "./input-steps.js";
import type { StepNamer } from "./step-names.js";
import { canShareStep, isSaferIdiom, statementsOn } from "./steps.js";

/** A step, and the types that use it. The types are listed only for event steps, since only those can be shared. */
interface Used {
  readonly step: Step;
  readonly objects: readonly Keys[];
}

function subscribers(types: readonly LibraryType[], namerOf: (type: LibraryType) => StepNamer): Map<string, Keys[]> {
  const objects = new Map<string, Keys[]>();
  for (const type of types) {
    const namer = namerOf(type);
    for (const { statement, receiver } of type.members) {
      const name = statement.operation === "subscribe" ? namer.nameOf(statement) : undefined;
      if (name !== undefined) (objects.get(name) ?? objects.set(name, []).get(name))?.push(receiver ?? type);
    }
  }
  return objects;
}

/** How many of a step's types would subscribe through a different member if its statements were replaced by `order`. */
function changes({ step, objects }: Used, order: Step): number {
  const memberOn = (object: Keys, statements: Step): string => memberOf(statementsOn(object, statements)[0]);
  return objects.filter((object) => memberOn(object, step) !== memberOn(object, order)).length;
}

/**
 * Merges two inputs' event steps of the same name, such as a `whenClose` through `on` and one through
 * `addEventListener`. The later input's statements go last. They move forward only if that helps its own types and
 * changes nothing for the earlier input's types.
 */
function shareStep(earlier: Used, later: Used): Used {
  let { step } = earlier;
  for (const statement of later.step) {
    const same = step.findIndex((each) => memberOf(each) === memberOf(statement));
    const replaced = (index: number, count: number) => step.toSpliced(index, count, statement) as unknown as Step;
    if (same >= 0) {
      if (isSaferIdiom(statement, step[same] as Statement)) step = replaced(same, 1);
      continue;
    }
    step = step
      .map((_, index) => replaced(index, 0))
      .filter((order) => changes(earlier, order) === 0)
      .reduceRight(
        (best, order) => (changes(later, order) < changes(later, best) ? order : best),
        replaced(step.length, 0),
      );
  }
  return { step, objects: [...earlier.objects, ...later.objects] };
}

/**
 * Divides the types' members into the groups that choose names together, in the order in which they choose: each input
 * in turn, and then each input again with its late members.
 */
function groupsOf(types: readonly LibraryType[]): LibraryType[][] {
  const inputs = byInput(types, ({ input }) => input);
  const round = (own: readonly LibraryType[], wantsLate: boolean): LibraryType[] =>
    own.flatMap((type) => {
      const members = type.members.filter(({ isLate = false }) => (isLate || type.rank > Rank.Held) === wantsLate);
      return members.length > 0 ? { ...type, members } : [];
    });
  return [false, true]
    .flatMap((wantsLate) => inputs.map(([, own]) => round(own, wantsLate)))
    .filter((group) => group.length > 0);
}

/**
 * The steps of all inputs, sorted by name. `isChosen` says whether the target's own `rename` key named a statement, in
 * which case the statement wins the name even against an earlier input.
 */
export function mergeSteps(
  types: readonly LibraryType[],
  namerOf: (type: LibraryType) => StepNamer,
  isChosen: (statement: Statement) => boolean,
): Map<string, Step> {
  const merged = new Map<string, Used>();
  const groups = groupsOf(types);
  for (const own of groups) {
    const objects = groups.length > 1 ? subscribers(own, namerOf) : undefined;
    for (const [name, step] of stepsOfInput(own, namerOf)) {
      const [earlier, later] = [merged.get(name), { step, objects: objects?.get(name) ?? [] }];
      if (!earlier || (step.some(isChosen) && !earlier.step.some(isChosen))) merged.set(name, later);
      else if (canShareStep(earlier.step[0], step[0])) merged.set(name, shareStep(earlier, later));
    }
  }
  return new Map([...merged].sort(([a], [b]) => compare(a, b)).map(([name, { step }]) => [name, step]));
}
