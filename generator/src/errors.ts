/** A fault in what the user gave us. Its message is complete, so it is shown without a stack trace. */
export class AutoFluentError extends Error {
  override readonly name = "AutoFluentError";
}
