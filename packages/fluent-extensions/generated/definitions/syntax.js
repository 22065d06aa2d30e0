export const isIdentifier = (text) => /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u.test(text);
/** A string literal that is also safe inside a block comment and its backticks. */
export const quote = (text) => JSON.stringify(text).replace(/(?<=\*)\/|[`\u2028\u2029]/g, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`);
/** The expression that follows `keys` from `object`, as in `o.style["font-size"]`. */
export const access = (object, ...keys) => object + keys.map((key) => (isIdentifier(key) ? `.${key}` : `[${quote(key)}]`)).join("");
