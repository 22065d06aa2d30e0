import type { SpawnOptions } from "node:child_process";
import { once } from "node:events";
// On Windows, npm and pnpm are `.cmd` files, which Node's own `spawn` neither finds nor runs.
import spawn from "cross-spawn";

const optionsFor = (cwd: string, env: NodeJS.ProcessEnv = {}): SpawnOptions => ({
  cwd,
  stdio: "inherit",
  env: { ...process.env, ...env, TURBO_TELEMETRY_DISABLED: "1", TURBO_NO_UPDATE_NOTIFIER: "1" },
});

/** Runs pnpm in the foreground, and tells whether it succeeded. */
export function pnpm(cwd: string, ...args: string[]): boolean {
  const { status, error } = spawn.sync("pnpm", args, optionsFor(cwd));
  if (error) throw error;
  return status === 0;
}

export const turbo = (root: string, ...args: string[]): boolean => pnpm(root, "exec", "turbo", "run", ...args);

/** The same, for a run that goes on beside another. */
export async function startTurbo(root: string, env: NodeJS.ProcessEnv, ...args: string[]): Promise<boolean> {
  const [status] = await once(spawn("pnpm", ["exec", "turbo", "run", ...args], optionsFor(root, env)), "close");
  return status === 0;
}
