// Builders and lazy values are known by a marker, so that they are recognised across copies of this package.
export const isBuilder = (value) => value?.$$kind === "builder";
export const isLazy = (value) => value?.$$kind === "lazy";
/** A lazy value's `value`, which stands for the object that is being built. */
const isView = (value) => value?.$$kind === "view";
/** Whether building the value runs code that may read the object's other properties. */
export function holdsLazy(value) {
    return typeof value === "object" && (Array.isArray(value) ? value.some(holdsLazy) : isLazy(value));
}
function holdsRecipe(value) {
    return Array.isArray(value) ? value.some(holdsRecipe) : isLazy(value) || isBuilder(value) || isView(value);
}
/** `map` for the items that are objects. It is faster on the short lists of primitives that test data is full of. */
function mapObjects(list, convert, context) {
    const copy = list.slice();
    for (let index = 0; index < copy.length; index++) {
        if (typeof copy[index] === "object")
            copy[index] = convert(copy[index], context);
    }
    return copy;
}
/** Copies arrays, so that a builder does not follow later changes to its arguments. */
export function snapshot(value) {
    return Array.isArray(value) ? mapObjects(value, snapshot, undefined) : value;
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
        return mapObjects(value, resolve, context);
    if (isBuilder(value))
        return value.$build();
    if (!isLazy(value))
        return isView(value) ? value.$$object : value;
    const result = value.$$compute(context);
    return typeof result === "object" && holdsRecipe(result) ? resolve(result, context) : result;
}
