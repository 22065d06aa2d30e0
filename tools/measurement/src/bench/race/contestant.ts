// A contestant is one of the implementations that a benchmark compares. This file runs in its process.

export interface Contestant {
  /** The output of the work. It must be equal for all contestants, which shows that they do the same work. */
  result(): unknown;
  /** Does one round, and gives the milliseconds that one operation took. */
  round(): number | Promise<number>;
}

/** Answers the race's requests until it disconnects. */
export function serve(contestant: Contestant): void {
  process.on("message", async (request: keyof Contestant) => process.send?.({ answer: await contestant[request]() }));
}

export function timed(work: () => unknown): number {
  const start = performance.now();
  work();
  return performance.now() - start;
}

/** Long enough to include garbage collections, and short enough to often run without being interrupted. */
const ROUND_MS = 4;

/** Rounds for work that takes nanoseconds. `batch` does `operations` of them, and is repeated to fill a round. */
export function looping(batch: () => void, operations: number): () => number {
  let batches = 1;
  return () => {
    const ms = timed(() => {
      for (let done = 0; done < batches; done++) batch();
    });
    const each = ms / batches / operations;
    if (ms < ROUND_MS) batches *= 2;
    return each;
  };
}
