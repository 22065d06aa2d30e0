import { assign } from "../properties.js";
/** The object that has the last key of `path`. */
function receiverIn(object, path) {
    for (let index = 0; index < path.length - 1; index++)
        object = object[path[index]];
    return object;
}
export function methodOf(step, dialect, subscribers) {
    const [{ operation, path }] = step;
    const member = path.at(-1);
    const [first = ""] = path;
    // The two most common shapes run in half the time without a loop over the path.
    if (operation === "assign" && path.length === 1 && !dialect.setterRoute) {
        return function (value) {
            this.$value[member] = value;
            return this;
        };
    }
    if (operation === "call" && path.length === 2) {
        return function (...args) {
            this.$value[first][member](...args);
            return this;
        };
    }
    const methods = {
        assign(value) {
            assign(dialect, receiverIn(this.$value, path), member, value);
            return this;
        },
        call(...args) {
            receiverIn(this.$value, path)[member](...args);
            return this;
        },
        subscribe(handler, options) {
            const route = step.find((each, index) => index === step.length - 1 || receiverIn(this.$value, each.path)[each.path.at(-1)]);
            subscribers[route.via](receiverIn(this.$value, route.path), route.key, handler, options);
            return this;
        },
    };
    return methods[operation];
}
