import { match } from "./statements.js";
export const rowOf = (statement) => match(statement, {
    assign: ({ path }) => ["assign", ...path],
    call: ({ path }) => ["call", ...path],
    subscribe: ({ via, key, path }) => [via, key, ...path],
});
/** What the first fitting rule makes of a name. Those that `await`, `JSON.stringify` and frameworks probe for have none. */
export function rowsByRules(name, rules) {
    if (/^([$_]|then$|toJSON$)/.test(name))
        return undefined;
    for (const [prefix, operation, ...keys] of rules) {
        const words = name.slice(prefix.length);
        if (prefix && !(name.startsWith(prefix) && /^[A-Z]/.test(words)))
            continue;
        const member = prefix ? words.charAt(0).toLowerCase() + words.slice(1) : name;
        return [[operation, ...keys.map((key) => (key === "*" ? member : key.split("*").join(words)))]];
    }
    return undefined;
}
