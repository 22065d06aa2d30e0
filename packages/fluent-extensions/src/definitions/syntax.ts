export const isIdentifier = (text: string): boolean => /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u.test(text);

/** A string literal that is also safe inside a block comment and its backticks. */
export const quote = (text: string): string =>
  JSON.stringify(text).replace(
    /(?<=\*)\/|[`\u2028\u2029]/g,
    (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );

/** The expression that follows `keys` from `object`, as in `o.style["font-size"]`. */
export const access = (object: string, ...keys: readonly string[]): string =>
  object + keys.map((key) => (isIdentifier(key) ? `.${key}` : `[${quote(key)}]`)).join("");
