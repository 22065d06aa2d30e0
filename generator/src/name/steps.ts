// One name means one statement in a whole output, because one class holds the steps of all its types.
import { compare } from "../model/code.js";
import type { LibraryType, Statement } from "../model/library.js";
import type { Route, Step, Via } from "../model/manifest.js";
import { isReserved, type StepNamer } from "./step-names.js";

const KIND_ORDER = ["assign", "call", "event", "set"];

/** A member that exists for one event says more than a general `on`, and `on` has the richer arguments. */
const VIA_ORDER: Record<Via, number> = {
  viaObservable: 0,
  viaCallback: 1,
  viaSubscribe: 2,
  viaEmitter: 3,
  viaListener: 4,
  viaTarget: 5,
};

const textOf = (statement: Statement): string => (statement.kind === "event" ? statement.key : statement.member);

/** Between `url` and `Url`, the usual spelling keeps the name. */
const byUsualSpelling = (a: string, b: string): number => a.length - b.length || compare(b, a);

const isSubscribeCall = (via: Via): boolean => via === "viaCallback" || via === "viaSubscribe";
const isListenerCall = (via: Via): boolean => via === "viaListener" || via === "viaTarget";

/** Whether a route does what a statement says. Of two that make the same call, the one that assumes less stands in. */
export const serves = (route: Route, { via, member, key }: Route): boolean =>
  route.member === member &&
  route.key === key &&
  (route.via === via || [isSubscribeCall, isListenerCall].some((test) => test(via) && test(route.via)));

/** The running code tells routes apart by the member that they go through, so each member has one. */
function routesOf(statements: readonly Statement[]): Route[] {
  const events = statements.filter((statement) => statement.kind === "event");
  const routes = new Map<string, Route>();
  for (const { via, member, key } of events) {
    const earlier = routes.get(member);
    if (!earlier || (earlier.key === key && VIA_ORDER[via] < VIA_ORDER[earlier.via]))
      routes.set(member, { via, member, key });
  }
  return [...routes.values()].sort(
    (a, b) => VIA_ORDER[a.via] - VIA_ORDER[b.via] || byUsualSpelling(b.member, a.member),
  );
}

/** Settles what each name does. A renamed statement goes first, then the order of kinds decides. */
export function chooseSteps(statements: readonly Statement[], namer: StepNamer): Map<string, Step> {
  const claims = new Map<string, Statement[]>();
  for (const statement of statements) {
    const name = namer.nameOf(statement);
    if (name !== undefined && !isReserved(name)) claims.set(name, [...(claims.get(name) ?? []), statement]);
  }
  const steps = new Map<string, Step>();
  for (const [name, claimants] of [...claims].sort(([a], [b]) => compare(a, b))) {
    const [winner] = claimants.sort(
      (a, b) =>
        Number(namer.isRenamed(b)) - Number(namer.isRenamed(a)) ||
        KIND_ORDER.indexOf(a.kind) - KIND_ORDER.indexOf(b.kind) ||
        byUsualSpelling(textOf(a), textOf(b)),
    );
    if (winner?.kind === "event") steps.set(name, { kind: "event", routes: routesOf(claimants) });
    else if (winner?.kind === "call") steps.set(name, { kind: "call", method: winner.member });
    else if (winner) steps.set(name, { kind: winner.kind, property: winner.member });
  }
  return steps;
}

/** A step as it runs on an object of this type: with the one route that the running code will take. */
export function stepFor(step: Step, { keys, hiddenKeys }: LibraryType): Step {
  if (step.kind !== "event") return step;
  const route = step.routes.find(({ member }) => keys.has(member) || hiddenKeys.has(member));
  return route ? { kind: "event", routes: [route] } : step;
}

export function performs(step: Step, statement: Statement): boolean {
  if (step.kind === "event") return statement.kind === "event" && step.routes.some((route) => serves(route, statement));
  return step.kind === statement.kind && (step.kind === "call" ? step.method : step.property) === statement.member;
}

/** Drops the routes that lost on every type which has them. */
export function withoutIdleRoutes(step: Step, statements: readonly Statement[]): Step {
  if (step.kind !== "event") return step;
  const isTaken = (route: Route): boolean =>
    statements.some((statement) => performs({ kind: "event", routes: [route] }, statement));
  return { kind: "event", routes: step.routes.filter(isTaken) };
}

/** A type, and the statements with which it asks for one name. */
export type Claim = readonly [LibraryType, readonly Statement[]];

/**
 * An object can have a route's member for another purpose, such as a private `onData` beside `on("data")`, and would
 * then go the wrong way. Testing for that member last avoids it, unless that costs as many other types their step.
 */
export function withBestOrder(step: Step, claims: readonly Claim[]): Step {
  if (step.kind !== "event") return step;
  const losses = (order: Step): number =>
    claims.filter(([type, statements]) => !statements.some((statement) => performs(stepFor(order, type), statement)))
      .length;
  const orders = step.routes.map(
    (last): Step => ({ kind: "event", routes: [...step.routes.filter((route) => route !== last), last] }),
  );
  return orders.reduce((best, order) => (losses(order) < losses(best) ? order : best), step);
}
