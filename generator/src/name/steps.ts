// One name means one step in a whole output, because one class holds the steps of all its types.
import { memberOf, receiverOf, type Statement, statementText, type Step, VIAS } from "fluent-extensions/definitions";
import { compare } from "../model/code.js";
import type { Keys } from "../model/library.js";
import { memberPath } from "../model/skips.js";
import { isReserved, rankOf, ruleNameOf, type StepNamer } from "./step-names.js";

type Order = (a: Statement, b: Statement) => number;

/** Between `url` and `Url`, the usual spelling keeps the name. */
const byUsualSpelling = (a: string, b: string): number => a.length - b.length || compare(b, a);

const idiomRank = (statement: Statement): number =>
  statement.operation === "subscribe" ? VIAS.indexOf(statement.via) : -1;

/** Two idioms can make the same call, and then the step of either serves both. */
export const isSameStatement = (a: Statement, b: Statement): boolean =>
  a === b || (a.operation === b.operation && statementText(a) === statementText(b));

/** The running code tells the ways to subscribe apart by the member that they go through, so each member has one. */
function subscriptionsOf(winner: Statement, statements: readonly Statement[], byPriority: Order): Step {
  const byMember = new Map([[memberOf(winner), winner]]);
  for (const statement of statements) {
    if (statement.operation !== "subscribe" || receiverOf(statement).join() !== receiverOf(winner).join()) continue;
    const earlier = byMember.get(memberOf(statement));
    const isBetter = earlier && isSameStatement(earlier, statement) && idiomRank(statement) < idiomRank(earlier);
    if (!earlier || isBetter) byMember.set(memberOf(statement), statement);
  }
  const [first = winner, ...others] = [...byMember.values()].sort(
    (a, b) => byPriority(a, b) || idiomRank(a) - idiomRank(b) || byUsualSpelling(memberOf(b), memberOf(a)),
  );
  return [first, ...others];
}

/** Settles what each name does. A renamed statement goes first and one of `lowPriority` last; then its kind decides. */
export function chooseSteps(
  statements: readonly Statement[],
  lowPriority: ReadonlySet<Statement>,
  namer: StepNamer,
): Map<string, Step> {
  const byPriority: Order = (a, b) => Number(lowPriority.has(a)) - Number(lowPriority.has(b));
  const byName = new Map<string, Statement[]>();
  for (const statement of statements) {
    const name = namer.nameOf(statement);
    if (name !== undefined && !isReserved(name)) byName.set(name, [...(byName.get(name) ?? []), statement]);
  }
  const steps = new Map<string, Step>();
  for (const [name, rivals] of [...byName].sort(([a], [b]) => compare(a, b))) {
    const [winner] = rivals.sort(
      (a, b) =>
        Number(namer.isRenamed(b)) - Number(namer.isRenamed(a)) ||
        byPriority(a, b) ||
        memberPath(a).length - memberPath(b).length ||
        rankOf(a) - rankOf(b) ||
        byUsualSpelling(ruleNameOf(a), ruleNameOf(b)),
    );
    if (winner)
      steps.set(name, winner.operation === "subscribe" ? subscriptionsOf(winner, rivals, byPriority) : [winner]);
  }
  return steps;
}

/** The statements that a step can run on an object of this type: the first whose member it has, if it has any. */
export function statementsOn({ keys, hiddenKeys }: Keys, step: Step): Step {
  const chosen = step.length > 1 && step.find((each) => keys.has(memberOf(each)) || hiddenKeys.has(memberOf(each)));
  return chosen ? [chosen] : step;
}

export const performs = (step: Step, statement: Statement): boolean =>
  step.some((each) => isSameStatement(each, statement));

/**
 * An object can have a statement's member for another purpose, such as a private `onData` beside `on("data")`, and the
 * step would then run the wrong one. Testing for that member last avoids it, unless as many other types lose the step.
 * `wanted` has the statements for which each object asks for the step's name.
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
