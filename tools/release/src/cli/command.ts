import { JsonError } from "@autofluent/workspace/manifest";
import { findRoot } from "@autofluent/workspace/packages";
import { ReleaseError } from "../errors.js";
import type { Shell } from "../exec.js";

/** Runs a command's body in the workspace's root. An interrupt stops the children and lets the body clean up. */
export async function command(body: (shell: Shell) => Promise<void>): Promise<void> {
  const interrupt = new AbortController();
  for (const signal of ["SIGINT", "SIGTERM"]) process.on(signal, () => interrupt.abort());
  const root = findRoot(process.cwd());
  try {
    await body({ cwd: root, env: process.env, signal: interrupt.signal });
  } catch (error) {
    if (error instanceof ReleaseError || error instanceof JsonError || isUsageError(error))
      console.error(error.message);
    else if (!interrupt.signal.aborted) throw error;
    process.exitCode = 1;
  }
  if (interrupt.signal.aborted) process.exitCode = 130;
}

const isUsageError = (error: unknown): error is Error =>
  error instanceof Error && "code" in error && String(error.code).startsWith("ERR_PARSE_ARGS_");
