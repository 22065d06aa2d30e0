import { AutoFluentError } from "autofluent";

/** Runs a script's body. An `AutoFluentError` is printed without its stack trace. */
export async function command(body: () => Promise<void>): Promise<void> {
  try {
    await body();
  } catch (error) {
    if (!(error instanceof AutoFluentError)) throw error;
    console.error(error.message);
    process.exitCode = 1;
  }
}
