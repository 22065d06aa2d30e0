import { AutoFluentError } from "../errors.js";

/** Escapes control characters. Messages quote text from the inputs, which must not be able to control the terminal. */
export function printable(text: string): string {
  return text.replace(/[^\P{Cc}\n]/gu, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

export function say(text: string): void {
  process.stdout.write(`${printable(text)}\n`);
}

export function note(text: string): void {
  process.stderr.write(`${printable(text)}\n`);
}

/** Prints a result as one line of JSON, so that the output of `--watch` can be read line by line. */
export function sayJson(value: object): void {
  say(JSON.stringify(value));
}

export const count = (n: number, noun: string): string => `${n.toLocaleString("en-US")} ${noun}${n === 1 ? "" : "s"}`;

export const exitCodes = { ok: 0, drift: 1, error: 2 } as const;

/** Runs a command and prints any error that it throws. Only a bug in autofluent is printed with a stack trace. */
export async function reportingErrors(json: boolean | undefined, work: () => Promise<number>): Promise<number> {
  try {
    return await work();
  } catch (error) {
    const message =
      error instanceof AutoFluentError
        ? error.message
        : `This is a bug in autofluent.\n${error instanceof Error ? error.stack : String(error)}`;
    if (json) sayJson({ ok: false, error: message });
    else note(`error: ${message}`);
    return exitCodes.error;
  }
}
