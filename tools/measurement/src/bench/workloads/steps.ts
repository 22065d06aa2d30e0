/** One piece of set-up, as a chain step and as the statement that it means. */
export interface Step {
  /** The chain member. */
  readonly member: string;
  readonly chained: string;
  /** The same as an extension method. */
  readonly extended: string;
  /** What follows the object and its dot. */
  readonly plain: string;
}

const capitalised = (name: string) => name.charAt(0).toUpperCase() + name.slice(1);
const step = (member: string, args: string, plain: string, method = member): Step => ({
  member,
  chained: `.${member}(${args})`,
  extended: `.${method}(${args})`,
  plain,
});

export const assigns = (key: string, value: string) => step(key, value, `${key} = ${value}`, `with${capitalised(key)}`);
export const calls = (key: string, args = "") => step(`do${capitalised(key)}`, args, `${key}(${args})`);
export const sets = (key: string, args: string) => step(`set${capitalised(key)}`, args, `${key}.set(${args})`);
export const listens = (event: string, handler: string) =>
  step(`when${capitalised(event)}`, handler, `addEventListener("${event}", ${handler})`);
export const observes = (event: string, handler: string) =>
  step(`when${event}`, handler, `on${event}Observable.add(${handler})`);
/** The verb `$add`, and the library's method that it calls. */
export const adds = (method: string, children: string) => step("$add", children, `${method}(${children})`);

export type Style = "plain" | "chained" | "extended";

/** Statements that declare `name` as `object`, with the steps applied. */
export function setUp(style: Style, name: string, object: string, steps: readonly Step[]): string {
  if (style === "chained")
    return `const ${name} = fluent(${object})${steps.map(({ chained }) => chained).join("")}.$value;`;
  if (style === "extended") return `const ${name} = ${object}${steps.map(({ extended }) => extended).join("")};`;
  return [`const ${name} = ${object};`, ...steps.map(({ plain }) => `${name}.${plain};`)].join("\n");
}
