import { type ChildProcess, fork } from "node:child_process";
import { quantile } from "../figures.js";
import { assertSameWork } from "../same-work.js";
import type { Contestant } from "./contestant.js";

/** A JavaScript file that calls `serve`, and its arguments. */
export type Script = readonly [file: string, ...args: string[]];

export interface Schedule {
  /** How many processes each contestant gets, one after another. V8 optimises differently from one to the next. */
  readonly processes: number;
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

async function runOnce(scripts: Readonly<Record<string, Script>>, { warmUp, rounds }: Schedule): Promise<number[]> {
  const children = Object.entries(scripts).map(([name, [file, ...args]]) => ({
    name,
    child: fork(file, args, { execArgv: [], serialization: "advanced" }),
    samples: [] as number[],
  }));
  try {
    const results = children.map(async ({ name, child }) => [name, await ask(name, child, "result")]);
    assertSameWork(Object.fromEntries(await Promise.all(results)));
    for (let round = 0; round < warmUp + rounds; round++) {
      for (const { name, child, samples } of round % 2 ? children.toReversed() : children) {
        samples.push(Number(await ask(name, child, "round")));
      }
    }
    // Noise only adds time, so take a low quantile. Not the minimum: that round may have had no garbage collection.
    return children.map(({ samples }) => quantile(samples.slice(warmUp), 0.1));
  } finally {
    for (const { child } of children) child.kill();
  }
}

/** Runs the contestants in turns, one at a time, and gives each one's milliseconds for an operation. */
export async function race<Name extends string>(
  scripts: Record<Name, Script>,
  schedule: Schedule,
): Promise<Record<Name, number>> {
  const runs: number[][] = [];
  while (runs.length < schedule.processes) runs.push(await runOnce(scripts, schedule));
  const medians = Object.keys(scripts).map((name, index) => [
    name,
    quantile(
      runs.flatMap((times) => times[index] ?? []),
      0.5,
    ),
  ]);
  return Object.fromEntries(medians);
}
