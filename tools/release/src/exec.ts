import { stripVTControlCharacters } from "node:util";
import { tryRun } from "@autofluent/testing/run";
import { turboEnv } from "@autofluent/workspace/pnpm";
import { messageOf, ReleaseError } from "./errors.js";

export type Env = Readonly<Record<string, string | undefined>>;

/** Where and how child processes run. */
export interface Shell {
  readonly cwd: string;
  /** The whole environment: nothing is inherited besides. */
  readonly env: Env;
  /** Whether the children's output is shown as it comes. */
  readonly verbose?: boolean;
  readonly signal?: AbortSignal;
}

const linesKept = 60;

/** Runs a command and returns its standard output. A failure carries the end of all that it printed. */
export async function exec(shell: Shell, command: string, ...args: string[]): Promise<string> {
  const { cwd, env, signal, verbose } = shell;
  const failure = (cause: string) =>
    new ReleaseError(`Command failed: ${[command, ...args].join(" ")}\n${cause}`.trimEnd());
  const options = { cwd, env, extendEnv: false, signal, output: verbose ? "both" : "return" } as const;
  const { status, stdout, stderr } = await tryRun(command, args, options).catch((error: unknown) => {
    throw failure(messageOf(error));
  });
  if (status === 0) return stdout.replace(/\r?\n$/, "");
  const ends = [stdout, stderr].flatMap((text) =>
    stripVTControlCharacters(text).trimEnd().split("\n").slice(-linesKept),
  );
  throw failure(verbose ? "" : ends.join("\n").trim());
}

/** Runs the workspace's own Turbo. */
export function turbo(shell: Shell, ...args: string[]): Promise<string> {
  const env = { ...shell.env, ...turboEnv };
  return exec({ ...shell, env }, process.execPath, "node_modules/turbo/bin/turbo", "run", ...args);
}

/** What comes before a package is packed. Only a rehearsal goes without either. */
export interface Preparation {
  /** Whether the packages' tests run. */
  readonly test: boolean;
  /**
   * Whether the generated code is known to be current. Turbo cannot tell: a new version, or newly generated code,
   * changes a package's hash, and the package would be generated again.
   */
  readonly isGenerated?: boolean;
}

export const buildTask = ({ isGenerated }: Preparation): string[] => (isGenerated ? ["build", "--only"] : ["build"]);

export const install = (shell: Shell, lockfile: "frozen" | "no-frozen"): Promise<string> =>
  exec(shell, "pnpm", "install", `--${lockfile}-lockfile`);

export const filtersFor = (packages: readonly { name: string }[]): string[] =>
  packages.map(({ name }) => `--filter=${name}`);

export function withoutVariables(env: Env, pattern: RegExp): Env {
  return Object.fromEntries(Object.entries(env).filter(([name]) => !pattern.test(name)));
}
