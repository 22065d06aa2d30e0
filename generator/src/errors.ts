/** A fault in what the user gave us. Its message is complete, so it is shown without a stack trace. */
export class AutoFluentError extends Error {
  override readonly name = "AutoFluentError";
}

/** What went wrong, without the code and the paths that Node adds to a system error. */
export function causeOf(error: unknown): string {
  const message = error instanceof Error ? error.message : String(error);
  return /^E[A-Z]+: ([^,]+),/.exec(message)?.[1] ?? message;
}
