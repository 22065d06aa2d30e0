/**
 * An error in the user's input or configuration. Its message says all that is needed, so it is shown without a stack
 * trace.
 */
export class AutoFluentError extends Error {
  override readonly name = "AutoFluentError";
}

/**
 * An error's message, without the code and path that Node adds: `ENOENT: no such file, open 'a'` gives `no such file`.
 */
export function causeOf(error: unknown): string {
  const message = error instanceof Error ? error.message : String(error);
  return /^E[A-Z]+: ([^,]+),/.exec(message)?.[1] ?? message;
}

export const isStackOverflow = (error: unknown): boolean =>
  error instanceof RangeError && error.message.includes("call stack");
