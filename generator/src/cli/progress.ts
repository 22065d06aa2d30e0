import type { GenerateOptions } from "../generate.js";

const CLEAR_LINE = "\r\u001B[K";
const REDRAW_MS = 100;

/** Shows one line of progress on a terminal while `work` runs, and erases it afterwards. */
export function withProgress<T>(label: string, work: (onProgress: GenerateOptions["onProgress"]) => T): T {
  const { stderr } = process;
  if (!stderr.isTTY || process.env.TERM === "dumb") return work(undefined);
  let last = { stage: "", time: 0 };
  try {
    // The work is synchronous, so a timer would never fire: the line is drawn from its callbacks.
    return work((stage, done, total) => {
      if (stage === last.stage && performance.now() - last.time < REDRAW_MS) return;
      last = { stage, time: performance.now() };
      const line = `${label}: ${stage} ${total > 0 ? `${done}/${total}` : done}`;
      // The line is cut to the terminal's width, since a line that wraps cannot be erased.
      stderr.write(CLEAR_LINE + line.slice(1 - (stderr.columns || 80)));
    });
  } finally {
    stderr.write(CLEAR_LINE);
  }
}
