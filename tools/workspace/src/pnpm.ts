import { tryRun } from "@autofluent/testing/run";

export const turboEnv = { TURBO_TELEMETRY_DISABLED: "1", TURBO_NO_UPDATE_NOTIFIER: "1" };

/** Runs pnpm in the foreground, and tells whether it succeeded. */
export const pnpm = async (cwd: string, ...args: string[]): Promise<boolean> =>
  (await tryRun("pnpm", args, { cwd, env: turboEnv, output: "show" })).status === 0;
