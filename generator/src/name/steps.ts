// Settles clashes between step names. A name can have only one meaning in an output, because a single class implements
// the steps of all its types.
import { memberOf, receiverOf, type Statement, statementText, type Step, VIAS } from "fluent-extensions/definitions";
import { compare } from "../model/code.js";
import { hasKey, type Keys } from "../model/library.js";
import { memberPath } from "../model/skips.js";
import { rankOf, ruleNameOf } from "./step-names.js";

/** A statement, with the step name that it would get if nothing clashed. */
export interface Claim {
  readonly statement: Statement;
  readonly name: string;
  readonly isRenamed: boolean;
  readonly lowPriority: boolean;
}

const byPriority = (a: Claim, b: Claim): number => Number(a.lowPriority) - Number(b.lowPriority);

/** Sorts shorter names first, then lower case first. So if `run` and `Run` both ask for `doRun`, `run` gets it. */
const byUsualSpelling = (a: string, b: string): number => a.length - b.length || compare(b, a);

const idiomRank = (statement: Statement): number =>
  statement.operation === "subscribe" ? VIAS.indexOf(statement.via) : -1;

/** Whether two statements are the same code. Their idioms may differ, as two idioms both call `addEventListener`. */
export const isSameStatement = (a: Statement, b: Statement): boolean =>
  a === b || (a.operation === b.operation && statementText(a) === statementText(b));

/** Whether one step can hold both statements and choose at run time. Only subscriptions on the same object can. */
export const canShareStep = (a: Statement, b: Statement): boolean =>
  a.operation === "subscribe" && b.operation === "subscribe" && receiverOf(a).join() === receiverOf(b).join();

/**
 * Whether `a` can replace `b`: it makes the same call, and its idiom relies on less, such as no native `once` option.
 */
export const isSaferIdiom = (a: Statement, b: Statement): boolean =>
  isSameStatement(a, b) && idiomRank(a) < idiomRank(b);

/**
 * Builds an event step from the claims to its name. At run time the step picks a statement by testing which member the
 * object has, such as `on` or `addEventListener`, so only one statement is kept for each member.
 */
function subscriptionsOf(winner: Claim, rivals: readonly Claim[]): Step {
  const byMember = new Map([[memberOf(winner.statement), winner]]);
  for (const rival of rivals.filter(({ statement }) => canShareStep(statement, winner.statement))) {
    const earlier = byMember.get(memberOf(rival.statement));
    if (!earlier || isSaferIdiom(rival.statement, earlier.statement)) byMember.set(memberOf(rival.statement), rival);
  }
  const [first = winner.statement, ...others] = [...byMember.values()]
    .sort(
      (a, b) =>
        byPriority(a, b) ||
        idiomRank(a.statement) - idiomRank(b.statement) ||
        byUsualSpelling(memberOf(b.statement), memberOf(a.statement)),
    )
    .map(({ statement }) => statement);
  return [first, ...others];
}

/**
 * Picks the winning claim for each name. A `rename` rule wins first, and a low-priority claim comes last. Among the
 * rest a shorter path wins, and then the kind: property, method, event, `set`.
 */
export function chooseSteps(claims: readonly Claim[]): Map<string, Step> {
  const byName = new Map<string, Claim[]>();
  for (const claim of claims) byName.set(claim.name, [...(byName.get(claim.name) ?? []), claim]);
  const steps = new Map<string, Step>();
  for (const [name, rivals] of byName) {
    const [winner] = rivals.sort(
      (a, b) =>
        Number(b.isRenamed) - Number(a.isRenamed) ||
        byPriority(a, b) ||
        memberPath(a.statement).length - memberPath(b.statement).length ||
        rankOf(a.statement) - rankOf(b.statement) ||
        byUsualSpelling(ruleNameOf(a.statement), ruleNameOf(b.statement)),
    );
    if (winner)
      steps.set(
        name,
        winner.statement.operation === "subscribe" ? subscriptionsOf(winner, rivals) : [winner.statement],
      );
  }
  return steps;
}

/**
 * The statement that a step runs on an object: the first whose member the object has. If it has none, all are returned.
 */
export function statementsOn(object: Keys, step: Step): Step {
  const chosen = step.length > 1 && step.find((each) => hasKey(object, memberOf(each)));
  return chosen ? [chosen] : step;
}

export const performs = (step: Step, statement: Statement): boolean =>
  step.some((each) => isSameStatement(each, statement));

/**
 * Reorders the ways in which an event step can subscribe. At run time the step takes the first way whose member the
 * object has, so a type with a private `onData` beside `on("data")` goes wrong unless `onData` comes last. One way is
 * moved to the end if that suits more types. `wanted` maps each type to the ways that are right for it.
 */
export function withBestOrder(step: Step, wanted: ReadonlyMap<Keys, readonly Statement[]>): Step {
  const losses = (order: Step): number =>
    [...wanted].filter(([type, statements]) => !statements.some((each) => performs(statementsOn(type, order), each)))
      .length;
  const orders = step.map((last): Step => {
    const [first, ...others] = step.filter((each) => each !== last);
    return first ? [first, ...others, last] : step;
  });
  return orders.reduce((best, order) => (losses(order) < losses(best) ? order : best), step);
}
