import { setImmediate } from "node:timers/promises";

const signals = ["SIGHUP", "SIGINT", "SIGTERM"] as const;

/** Runs synchronous work to its end even if Ctrl+C or a like signal arrives, and raises that signal afterwards. */
export async function uninterrupted(work: () => void): Promise<void> {
  let received: NodeJS.Signals | undefined;
  const hold = (signal: NodeJS.Signals) => void (received ??= signal);
  for (const signal of signals) process.on(signal, hold);
  try {
    work();
  } finally {
    // Node delivers signals in the event loop's poll phase. Waiting for two turns makes sure that one such phase has
    // passed.
    await setImmediate();
    await setImmediate();
    for (const signal of signals) process.off(signal, hold);
    if (received) process.kill(process.pid, received);
  }
}
