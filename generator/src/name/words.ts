export function capitalise(text: string): string {
  const [first = ""] = text;
  return first.toUpperCase() + text.slice(first.length);
}

export const uncapitalise = (text: string): string => text.charAt(0).toLowerCase() + text.slice(1);

/** Splits on everything but letters and digits, and capitalises each part: `object:moving` is `ObjectMoving`. */
export const pascalCase = (text: string): string =>
  text
    .split(/[^\p{L}\p{M}\p{N}]+/u)
    .map(capitalise)
    .join("");

/** Converts text to PascalCase for use in an identifier. Unlike `pascalCase`, it keeps `_` and `$`. */
export const identifierPart = (text: string): string =>
  text
    .split(/[^\p{ID_Continue}$]+/u)
    .map(capitalise)
    .join("");

/** Returns `wanted`, or else the first of `wanted2`, `wanted3`, ... that is not in `taken`, and adds it to `taken`. */
export function uniqueName(taken: Set<string>, wanted: string): string {
  const base = /^[\p{ID_Start}$_]/u.test(wanted) ? wanted : `_${wanted}`;
  let name = base;
  for (let count = 2; taken.has(name); count++) name = `${base}${count}`;
  taken.add(name);
  return name;
}
