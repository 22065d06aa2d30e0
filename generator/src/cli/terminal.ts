import { AutoFluentError } from "../errors.js";

/** Messages quote upstream text, which must not reach the terminal as control codes. */
function printable(text: string): string {
  return text.replace(/[^\P{Cc}\n]/gu, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

export function say(text: string): void {
  process.stdout.write(`${printable(text)}\n`);
}

export function note(text: string): void {
  process.stderr.write(`${printable(text)}\n`);
}

/** One line for each result, so that a watching run can be read as a stream. */
export function sayJson(value: object): void {
  say(JSON.stringify(value));
}

export const exitCodes = { ok: 0, drift: 1, error: 2 } as const;

/** Runs a command's work and shows its failure. Only a fault of our own gets a stack trace. */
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
