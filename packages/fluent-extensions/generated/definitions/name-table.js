/** What the rules make of a name. Those that `await`, `JSON.stringify` and frameworks probe for mean nothing. */
export function stepByRules(name, rules) {
    const rule = rules.find(([prefix]) => !prefix || (name.startsWith(prefix) && /^[A-Z]/.test(name.slice(prefix.length))));
    if (!rule || /^([$_]|then$|toJSON$)/.test(name))
        return undefined;
    const [prefix, statement] = rule;
    const words = name.slice(prefix.length);
    const fill = (key) => key === "*" && prefix ? words.charAt(0).toLowerCase() + words.slice(1) : key.split("*").join(words);
    return [{ ...statement, path: statement.path.map(fill), ...("key" in statement && { key: fill(statement.key) }) }];
}
