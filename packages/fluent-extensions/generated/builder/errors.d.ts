/** `Object` for plain objects and instances of ordinary classes; `Array`, `Date`, `Null`... for the rest. */
export declare const tagOf: (value: unknown) => string;
/** A value as an error message shows it. */
export declare function describe(value: unknown): string;
/** Refuses a value that the types would have refused, or that only shows itself at run time. */
export declare function refuse(where: string, expected: string, actual: unknown): never;
