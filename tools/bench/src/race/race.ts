import { type ChildProcess, fork } from "node:child_process";
import { quantile } from "../figures.js";
import { assertSameWork } from "../same-work.js";
import type { Contestant } from "./contestant.js";

/** A JavaScript file that calls `serve`, and its arguments. */
export type Entrant = readonly [file: string, ...args: string[]];

export interface Schedule {
  /** How many processes each contestant gets, one after another. The engine does not optimise alike in each. */
  readonly heats: number;
  /** Rounds in each process that are not counted. */
  readonly warmUp: number;
  readonly rounds: number;
}

function ask(name: string, child: ChildProcess, request: keyof Contestant): Promise<unknown> {
  return new Promise((resolve, reject) => {
    const fail = () => reject(new Error(`The contestant "${name}" stopped`));
    child.once("exit", fail).once("message", ({ answer }: { answer: unknown }) => {
      child.off("exit", fail);
      resolve(answer);
    });
    child.send(request, (error) => error && fail());
  });
}

async function heat(entrants: Readonly<Record<string, Entrant>>, { warmUp, rounds }: Schedule): Promise<number[]> {
  const lanes = Object.entries(entrants).map(([name, [file, ...args]]) => ({
    name,
    child: fork(file, args, { execArgv: [], serialization: "advanced" }),
    samples: [] as number[],
  }));
  try {
    const proofs = await Promise.all(lanes.map(async ({ name, child }) => [name, await ask(name, child, "proof")]));
    assertSameWork(Object.fromEntries(proofs));
    for (let round = 0; round < warmUp + rounds; round++) {
      for (const { name, child, samples } of round % 2 ? lanes.toReversed() : lanes) {
        samples.push(Number(await ask(name, child, "round")));
      }
    }
    // Noise only adds time, so the fast rounds are the true ones. The very fastest may have missed a collection.
    return lanes.map(({ samples }) => quantile(samples.slice(warmUp), 0.1));
  } finally {
    for (const { child } of lanes) child.kill();
  }
}

/** Runs the contestants in turns, one at a time, and gives each one's milliseconds for an operation. */
export async function race<Name extends string>(
  entrants: Record<Name, Entrant>,
  schedule: Schedule,
): Promise<Record<Name, number>> {
  const heats: number[][] = [];
  while (heats.length < schedule.heats) heats.push(await heat(entrants, schedule));
  const medians = Object.keys(entrants).map((name, lane) => [
    name,
    quantile(
      heats.flatMap((times) => times[lane] ?? []),
      0.5,
    ),
  ]);
  return Object.fromEntries(medians);
}
