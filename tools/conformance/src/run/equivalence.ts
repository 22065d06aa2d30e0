// Runs a step and its documented statement on recording objects, and compares what happened to the two.
import { compileFunction } from "node:vm";
import type { Action } from "../expected/names.js";
import { record } from "./recorder.js";

export type Fluent = (value: unknown) => Record<string, (...args: unknown[]) => unknown>;

export interface Trial {
  readonly step: string;
  readonly action: Action;
  /** The members of the object that the statement acts on. */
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
    const [plain, chained] = [record(members, known, action.receiver), record(members, known, action.receiver)];
    compileFunction(action.statement, ["o", "value", "handler", "args"])(plain.object, value, handler, args);
    const chain = fluent(chained.object);
    if (typeof chain[step] !== "function") return `${step} is declared, but does not exist`;
    if (chain[step](...args) !== chain) return `${step} does not return its chain`;

    // The step may test for members after it has followed the path, and before it does anything else.
    const depth = action.receiver.length;
    const log = [...chained.log];
    const tests = log.splice(depth, log.length - plain.log.length);
    const isProbe = (entry: string) =>
      probes.some((key) => entry === `read ${["o", ...action.receiver, key].join(".")}`);
    if (!tests.every(isProbe) || log.join() !== plain.log.join())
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
