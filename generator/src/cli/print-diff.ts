import { createTwoFilesPatch, FILE_HEADERS_ONLY } from "diff";
import { printable } from "./terminal.js";

/**
 * The terminal colour of each kind of diff line: bold file names, cyan hunk headers, green additions and red removals.
 */
const COLOURS: readonly (readonly [start: RegExp, code: number])[] = [
  [/^(?:--- a|\+\+\+ b)\//, 1],
  [/^@@/, 36],
  [/^\+/, 32],
  [/^-/, 31],
];

function wantsColour(): boolean {
  const { stdout, env } = process;
  return env.FORCE_COLOR === undefined ? stdout.isTTY && stdout.hasColors() : !["0", "false"].includes(env.FORCE_COLOR);
}

function forPeople(line: string): string {
  const text = line.replace(/\r$/, "").split("\t").map(printable).join("\t");
  const code = wantsColour() ? COLOURS.find(([start]) => start.test(line))?.[1] : undefined;
  return code === undefined ? text : `\u001B[${code}m${text}\u001B[0m`;
}

/** Prints a unified diff. Into a file or a pipe it goes exactly as it is, so that `git apply` can take it. */
export function printDiff(name: string, before: string, after: string): void {
  const options = { context: 3, headerOptions: FILE_HEADERS_ONLY };
  const patch = createTwoFilesPatch(`a/${name}`, `b/${name}`, before, after, undefined, undefined, options);
  const { stdout } = process;
  stdout.write(stdout.isTTY || wantsColour() ? patch.split("\n").map(forPeople).join("\n") : patch);
}
