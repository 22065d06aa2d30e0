export declare const isIdentifier: (text: string) => boolean;
/** A string literal that is also safe inside a block comment and its backticks. */
export declare const quote: (text: string) => string;
/** The expression that follows `keys` from `object`, as in `o.style["font-size"]`. */
export declare const access: (object: string, ...keys: readonly string[]) => string;
