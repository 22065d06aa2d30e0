// A library that never finishes, or that exhausts the heap, has to fail its own row and no other.
import { type ChildProcess, fork } from "node:child_process";
import { failure, type Result } from "./result.js";
import type { Job } from "./worker.js";

export interface Limits {
  readonly minutes: number;
  readonly megabytes: number;
}

/** Runs jobs one at a time in a child process. It is kept from job to job, since a warm compiler is twice as fast. */
export class LimitedWorker {
  #child: ChildProcess | undefined;

  constructor(private readonly limits: Limits) {}

  run(job: Job): Promise<Result> {
    const { minutes, megabytes } = this.limits;
    // The compiler makes many short-lived objects, and a larger nursery spares most of their collections.
    const execArgv = [
      `--import=${import.meta.resolve("tsx")}`,
      `--max-old-space-size=${megabytes}`,
      "--max-semi-space-size=64",
    ];
    const child = (this.#child ??= fork(new URL("worker.ts", import.meta.url), { execArgv }));
    return new Promise((resolve) => {
      const finish = (result: Result): void => {
        clearTimeout(timer);
        child.off("message", finish).off("exit", crashed);
        resolve(result);
      };
      const fail = (message: string): void => {
        this[Symbol.dispose]();
        finish(failure(message));
      };
      const crashed = (code: number | null, signal: string | null): void =>
        fail(`The process ended with ${signal ?? code}. Its heap is limited to ${megabytes} MB.`);
      const timer = setTimeout(() => fail(`Not finished after ${minutes} minutes.`), minutes * 60_000);
      child.on("message", finish).on("exit", crashed).send(job);
    });
  }

  [Symbol.dispose](): void {
    this.#child?.kill("SIGKILL");
    this.#child = undefined;
  }
}
