import { setImmediate } from "node:timers/promises";

const signals = ["SIGHUP", "SIGINT", "SIGTERM"] as const;

/** Holds back Ctrl+C and its like until synchronous work is over, then lets the signal take its course. */
export async function uninterrupted(work: () => void): Promise<void> {
  let received: NodeJS.Signals | undefined;
  const hold = (signal: NodeJS.Signals) => void (received ??= signal);
  for (const signal of signals) process.on(signal, hold);
  try {
    work();
  } finally {
    // Signals arrive in the event loop's poll phase, and only two turns are sure to have one between them.
    await setImmediate();
    await setImmediate();
    for (const signal of signals) process.off(signal, hold);
    if (received) process.kill(process.pid, received);
  }
}
