/** An expected failure. The commands print its message without a stack trace. */
export class ReleaseError extends Error {
  override name = "ReleaseError";
}

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

/** The code, such as `EOTP`, in the message of a failed npm command. */
export const npmErrorCode = (error: unknown): string | undefined =>
  /^npm (?:error|ERR!) code (\w+)/m.exec(messageOf(error))?.[1];
