import { ReleaseError } from "./errors.js";
import { exec, type Shell } from "./exec.js";

/** Runs git, and returns `undefined` if it fails. */
export async function askGit(shell: Shell, ...args: string[]): Promise<string | undefined> {
  try {
    return await exec(shell, "git", ...args);
  } catch (error) {
    if (error instanceof ReleaseError) return undefined;
    throw error;
  }
}

/** Runs a git command that lists files, with `-z`. */
export async function listFiles(shell: Shell, command: string, ...args: string[]): Promise<string[]> {
  return (await exec(shell, "git", command, "-z", ...args)).split("\0").filter(Boolean);
}
