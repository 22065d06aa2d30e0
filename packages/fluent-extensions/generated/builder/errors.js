/** `Object` for plain objects and instances of ordinary classes; `Array`, `Date`, `Null`... for the rest. */
export const tagOf = (value) => Object.prototype.toString.call(value).slice("[object ".length, -1);
/** A value as an error message shows it. */
export function describe(value) {
    if (typeof value === "string")
        return JSON.stringify(value);
    return Object(value) === value ? `a value of type ${tagOf(value)}` : String(value);
}
/** Refuses a value that the types would have refused, or that only shows itself at run time. */
export function refuse(where, expected, actual) {
    throw new TypeError(`${where}: expected ${expected}, but got ${describe(actual)}`);
}
