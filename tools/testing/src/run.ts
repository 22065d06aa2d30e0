// The one way in which the tools run a command to its end. On Windows, npm and pnpm are `.cmd` files, which Node's own
// `spawn` neither finds nor runs.
import { execa } from "execa";

export interface RunOptions {
  readonly cwd?: string;
  /** Added to this process's environment. `undefined` removes a variable. */
  readonly env?: NodeJS.ProcessEnv;
  /** With `false`, `env` is the command's whole environment. */
  readonly extendEnv?: boolean;
  /** The output is returned by default. It can be shown as it comes instead, or as well. */
  readonly output?: "return" | "show" | "both";
  /** Ends the command when it aborts. */
  readonly signal?: AbortSignal;
}

export interface Finished {
  /** `null` if a signal ended the process. */
  readonly status: number | null;
  readonly stdout: string;
  readonly stderr: string;
}

const STREAMS = { return: "pipe", show: "inherit", both: ["pipe", "inherit"] } as const;

/** Runs a command with its arguments as given. A non-zero exit is a result, but a command that cannot start throws. */
export async function tryRun(command: string, args: readonly string[], options: RunOptions = {}): Promise<Finished> {
  const { output = "return", signal, ...where } = options;
  const result = await execa(command, args, {
    ...where,
    cancelSignal: signal,
    stdin: "ignore",
    stdout: STREAMS[output],
    stderr: STREAMS[output],
    stripFinalNewline: false,
    reject: false,
    maxBuffer: 512 * 2 ** 20,
  });
  if (result.code !== undefined && !result.isCanceled) throw result.cause;
  return { status: result.exitCode ?? null, stdout: result.stdout ?? "", stderr: result.stderr ?? "" };
}

/** Runs a command that must succeed, and returns its standard output. */
export async function run(command: string, args: readonly string[], options?: RunOptions): Promise<string> {
  const { status, stdout, stderr } = await tryRun(command, args, options);
  if (status !== 0) throw new Error(`${[command, ...args].join(" ")} exited with ${status}\n${stdout}${stderr}`);
  return stdout;
}
