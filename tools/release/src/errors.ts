/** A failure whose message says all there is to say, so the commands print it without a stack. */
export class ReleaseError extends Error {
  override name = "ReleaseError";
}

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

export function parseJson<T>(text: string, source: string): T {
  try {
    return JSON.parse(text) as T;
  } catch (cause) {
    throw new ReleaseError(`${source} is not valid JSON: ${messageOf(cause)}`, { cause });
  }
}
