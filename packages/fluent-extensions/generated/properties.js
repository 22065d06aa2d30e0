/** `object[key] = value`, or the library's own way to say so. */
export function assign({ setterRoute: route }, object, key, value) {
    if (route && route.marker in object)
        object[route.method](key, value);
    else
        object[key] = value;
}
/** The statement of `$set`. */
export function assignAll(dialect, object, values) {
    const own = { ...values };
    for (const key of Reflect.ownKeys(own))
        if (key !== "__proto__")
            assign(dialect, object, key, own[key]);
}
/** The object that `$in` descends to. */
export function nested(object, selector) {
    const inner = typeof selector === "function" ? selector(object) : object[selector];
    if (inner == null)
        throw new TypeError(`$in: ${String(selector)} is ${inner}`);
    return inner;
}
