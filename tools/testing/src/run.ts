// On Windows, npm and pnpm are `.cmd` files, which Node's own `spawn` neither finds nor runs.
import spawn from "cross-spawn";

export interface RunOptions {
  readonly cwd?: string;
  /** Added to this process's environment. `undefined` removes a variable. */
  readonly env?: NodeJS.ProcessEnv;
}

export interface Finished {
  /** `null` if a signal ended the process. */
  readonly status: number | null;
  readonly stdout: string;
  readonly stderr: string;
}

/** Runs a command to its end, with its arguments as given. A non-zero exit is a result, not an error. */
export function tryRun(command: string, args: readonly string[], { cwd, env }: RunOptions = {}): Promise<Finished> {
  return new Promise((resolve, reject) => {
    const child = spawn(command, args, { cwd, env: { ...process.env, ...env }, stdio: ["ignore", "pipe", "pipe"] });
    const output = { stdout: "", stderr: "" };
    for (const stream of ["stdout", "stderr"] as const) {
      child[stream]?.setEncoding("utf8").on("data", (text: string) => (output[stream] += text));
    }
    child.on("error", reject).on("close", (status) => resolve({ status, ...output }));
  });
}

/** Runs a command that must succeed, and returns its standard output. */
export async function run(command: string, args: readonly string[], options?: RunOptions): Promise<string> {
  const { status, stdout, stderr } = await tryRun(command, args, options);
  if (status !== 0) throw new Error(`${[command, ...args].join(" ")} exited with ${status}\n${stdout}${stderr}`);
  return stdout;
}
