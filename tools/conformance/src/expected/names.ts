// The table of docs/steps.md: each kind of upstream member, the name of its step, and its statement.
import type { Kind, Target } from "../output.js";

/** In the order in which they win a name. */
export const KINDS: readonly Kind[] = ["property", "method", "event", "set"];

/** The keys from the chained object to a member: `["name"]`, or `["position", "y"]` for a nested step. */
export type Path = readonly string[];

export interface Action {
  readonly kind: Kind;
  /** The keys that lead to the object which has the member. Only a nested step has any. */
  readonly receiver: Path;
  /** The upstream member that the statement goes through. */
  readonly member: string;
  /** For a method such as `on`, the name that it is given. */
  readonly event?: string;
  /** As a step's documentation shows it. */
  readonly statement: string;
}

const access = (path: Path): string =>
  `o${path.map((key) => (/^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u.test(key) ? `.${key}` : `[${JSON.stringify(key)}]`)).join("")}`;

const action = (kind: Kind, path: Path, statement: string): Action => ({
  kind,
  receiver: path.slice(0, -1),
  member: path.at(-1) ?? "",
  statement,
});

export const actions = {
  assign(path: Path, route?: string): Action {
    const routed = route && `${access(path.with(-1, route))}(${JSON.stringify(path.at(-1))}, value)`;
    return action("property", path, routed ?? `${access(path)} = value`);
  },
  call: (path: Path): Action => action("method", path, `${access(path)}(...args)`),
  listen: (path: Path, event: string): Action => ({
    ...action("event", path, `${access(path)}(${JSON.stringify(event)}, handler)`),
    event,
  }),
  subscribe: (path: Path): Action => action("event", path, `${access(path)}(handler)`),
  /** The member holds an event object, which takes handlers through `method`. */
  observe: (path: Path, method: string): Action => action("event", path, `${access([...path, method])}(handler)`),
  set: (path: Path): Action => action("set", path, `${access([...path, "set"])}(...args)`),
};

/** The methods through which an event object takes a handler. */
export const EVENT_OBJECT_METHODS = ["add", "addListener", "addEventListener", "connect"];

/** The action that a documented statement stands for, if it has one of the table's forms. */
export function parseStatement(statement: string): Action | undefined {
  const keys = [...statement.slice("o".length).matchAll(/\.([^.[( ]+)|\[("(?:[^"\\]|\\.)*")\]/gy)];
  const path = keys.map(([, plain, quoted = ""]) => plain ?? (JSON.parse(quoted) as string));
  const rest = statement.slice("o".length + keys.reduce((length, [text]) => length + text.length, 0));
  const [holder, last = ""] = [path.slice(0, -1), path.at(-1)];
  const [, quoted, argument = rest] = /^\((".*"), (value|handler)\)$/.exec(rest) ?? [];
  const name = quoted ? (JSON.parse(quoted) as string) : "";
  const forms: Record<string, () => Action> = {
    " = value": () => actions.assign(path),
    value: () => actions.assign([...holder, name], last),
    handler: () => actions.listen(path, name),
    "(...args)": () => (holder.length > 0 && last === "set" ? actions.set(holder) : actions.call(path)),
    "(handler)": () =>
      holder.length > 0 && EVENT_OBJECT_METHODS.includes(last)
        ? actions.observe(holder, last)
        : actions.subscribe(path),
  };
  return path.length > 0 ? forms[argument]?.() : undefined;
}

/** How the report refers to an action: `position.y`, or `on("close")`. */
export const labelOf = ({ receiver, member, event }: Action): string =>
  [...receiver, member].join(".") + (event === undefined ? "" : `(${JSON.stringify(event)})`);

const upperFirst = (text: string): string => text.replace(/^./u, (first) => first.toUpperCase());

function eventWord({ member, event, statement }: Action): string {
  const bare = member.replace(/^on(?=\p{Lu})/u, "");
  const text = event ?? (statement.endsWith(".add(handler)") ? bare.replace(/(.)Observable$/, "$1") : bare);
  return (text.match(/[\p{L}\p{M}\p{N}]+/gu) ?? []).map(upperFirst).join("");
}

export const renameOf = ({ kind, receiver, member, event }: Action, { rename }: Target): string | undefined =>
  rename?.find((rule) => rule[kind] === [...receiver, event ?? member].join("."))?.to;

export function stepNameOf(action: Action, target: Target): string {
  const { setter = "", do: call = "do", when = "when", set = "set" } = target.prefixes ?? {};
  const prefix = { property: setter, method: call, event: when, set }[action.kind];
  const words = [prefix, ...action.receiver, action.kind === "event" ? eventWord(action) : action.member];
  const [first = "", ...others] = prefix === "" ? words.slice(1) : words;
  return renameOf(action, target) ?? first + others.map(upperFirst).join("");
}

/** An event such as `*` has no letter or digit to make a name from. */
export const isNameless = (action: Action, target: Target): boolean =>
  action.kind === "event" && eventWord(action) === "" && !renameOf(action, target);

export const isForbiddenName = (name: string): boolean =>
  name.startsWith("$") || name === "then" || name === "toJSON" || name in Object.prototype;
