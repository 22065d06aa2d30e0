// Runs a step and its documented statement on recording objects, and compares what happened to the two.
import { compileFunction } from "node:vm";
import type { Action } from "../expected/names.js";
import { record } from "./recorder.js";

export type Fluent = (value: unknown) => Record<string, (...args: unknown[]) => unknown>;

export interface Trial {
  readonly step: string;
  readonly action: Pick<Action, "kind" | "statement">;
  /** The members that the recording object has. */
  readonly members: readonly string[];
  /** The members that the step may look at to choose between its statements. */
  readonly probes: readonly string[];
}

const known = { value: {}, handler: () => {}, first: {}, missing: undefined, last: [] };
const { value, handler, first, missing, last } = known;

/** Describes how the step and its statement differ, if they do. */
export function compareRuns(fluent: Fluent, { step, action, members, probes }: Trial): string | undefined {
  const argumentLists = { property: [[value]], event: [[handler]], method: [[], [first, missing, last]] };
  for (const args of argumentLists[action.kind === "set" ? "method" : action.kind]) {
    const [plain, chained] = [record(members, known), record(members, known)];
    compileFunction(action.statement, ["o", "value", "handler", "args"])(plain.object, value, handler, args);
    const chain = fluent(chained.object);
    if (typeof chain[step] !== "function") return `${step} is declared, but does not exist`;
    if (chain[step](...args) !== chain) return `${step} does not return its chain`;

    const start = chained.log.length - plain.log.length;
    const isProbe = (entry: string) => probes.some((probe) => entry === `read o.${probe}`);
    const agrees = chained.log.slice(0, start).every(isProbe) && chained.log.slice(start).join() === plain.log.join();
    if (!agrees)
      return `${step} did [${chained.log.join("; ")}], but ${action.statement} does [${plain.log.join("; ")}]`;
  }
  return undefined;
}

/** One trial for each statement of each step, on an object that has only what that statement needs. */
export function trialsOf(
  documented: ReadonlyMap<string, readonly Action[]>,
  route?: { method: string; marker: string },
): Trial[] {
  return [...documented].flatMap(([step, actions]) =>
    actions.map((action): Trial => {
      if (action.kind !== "property" || !route) {
        return {
          step,
          action,
          members: [action.member],
          probes: actions.length > 1 ? actions.map(({ member }) => member) : [],
        };
      }
      const isRouted = !action.statement.endsWith(" = value");
      return { step, action, members: isRouted ? [route.marker, route.method] : [], probes: [route.marker] };
    }),
  );
}
