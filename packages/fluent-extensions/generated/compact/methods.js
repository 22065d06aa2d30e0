import { assign } from "../properties.js";
function follow(object, keys) {
    for (const key of keys)
        object = object[key];
    return object;
}
export function methodOf(rows, dialect, subscribers) {
    const [operation, ...keys] = rows[0];
    const member = keys.pop();
    if (operation === "call") {
        return function (...args) {
            follow(this.$value, keys)[member](...args);
            return this;
        };
    }
    if (operation === "assign") {
        // The most common step takes half the time without the path and the route.
        return keys.length > 0 || dialect.setterRoute
            ? function (value) {
                assign(dialect, follow(this.$value, keys), member, value);
                return this;
            }
            : function (value) {
                this.$value[member] = value;
                return this;
            };
    }
    return function (handler, options) {
        const [via, key, ...path] = rows.find((row) => row === rows.at(-1) || follow(this.$value, row.slice(2)));
        subscribers[via](follow(this.$value, path.slice(0, -1)), key, handler, options);
        return this;
    };
}
