// On Windows, npm and pnpm are `.cmd` files, which Node's own `spawn` neither finds nor runs.
import spawn from "cross-spawn";

/** Runs pnpm in the foreground, and tells whether it succeeded. */
export function pnpm(cwd: string, ...args: string[]): boolean {
  const { status, error } = spawn.sync("pnpm", args, {
    cwd,
    stdio: "inherit",
    env: { ...process.env, TURBO_TELEMETRY_DISABLED: "1", TURBO_NO_UPDATE_NOTIFIER: "1" },
  });
  if (error) throw error;
  return status === 0;
}

export const turbo = (root: string, ...args: string[]): boolean => pnpm(root, "exec", "turbo", "run", ...args);
