// Builders and lazy values are known by a marker, so that they are recognised across copies of this package.
export const isBuilder = (value) => value?.$$kind === "builder";
export const isLazy = (value) => value?.$$kind === "lazy";
/** Whether building the value runs code that may read the object's other properties. */
export function holdsLazy(value) {
    return typeof value === "object" && (Array.isArray(value) ? value.some(holdsLazy) : isLazy(value));
}
function holdsRecipe(value) {
    return Array.isArray(value) ? value.some(holdsRecipe) : isLazy(value) || isBuilder(value);
}
/** Copies arrays, so that a builder does not follow later changes to its arguments. */
export function snapshot(value) {
    return Array.isArray(value) ? value.map(snapshot) : value;
}
/** Runs a lazy value, but does not build what it returns. */
export function force(value, context) {
    return isLazy(value) ? force(value.$$compute(context), context) : value;
}
/** What a given value becomes in one object. */
export function resolve(value, context) {
    if (typeof value !== "object")
        return value;
    if (Array.isArray(value))
        return value.map((item) => resolve(item, context));
    if (isBuilder(value))
        return value.$build();
    if (!isLazy(value))
        return value;
    const result = value.$$compute(context);
    return typeof result === "object" && holdsRecipe(result) ? resolve(result, context) : result;
}
