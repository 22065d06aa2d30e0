// The table of docs/steps.md: each kind of upstream member, the name of its step, and its statement.
import type { Kind, Target } from "../output.js";

/** In the order in which they win a name. */
export const KINDS: readonly Kind[] = ["property", "method", "event", "set"];

export interface Action {
  readonly kind: Kind;
  /** The upstream member that the statement goes through. */
  readonly member: string;
  /** For `on` and `addEventListener`, the name that they are given. */
  readonly event?: string;
  /** As a step's documentation shows it. */
  readonly statement: string;
}

const dot = (key: string): string =>
  /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u.test(key) ? `o.${key}` : `o[${JSON.stringify(key)}]`;

export const actions = {
  assign: (member: string, route?: string): Action => ({
    kind: "property",
    member,
    statement: route ? `${dot(route)}(${JSON.stringify(member)}, value)` : `${dot(member)} = value`,
  }),
  call: (member: string): Action => ({ kind: "method", member, statement: `${dot(member)}(...args)` }),
  listen: (member: string, event: string): Action => ({
    kind: "event",
    member,
    event,
    statement: `${dot(member)}(${JSON.stringify(event)}, handler)`,
  }),
  subscribe: (member: string): Action => ({ kind: "event", member, statement: `${dot(member)}(handler)` }),
  observe: (member: string): Action => ({ kind: "event", member, statement: `${dot(member)}.add(handler)` }),
  set: (member: string): Action => ({ kind: "set", member, statement: `${dot(member)}.set(...args)` }),
};

/** The action that a documented statement stands for, if it has one of the table's forms. */
export function parseStatement(statement: string): Action | undefined {
  const [, plain, quoted, argument] = /^o(?:\.([^.( ]+)|\[(".*?")\])(?:\((".*"), )?/.exec(statement) ?? [];
  const member = plain ?? (quoted && (JSON.parse(quoted) as string));
  if (member === undefined) return undefined;
  const { assign, call, listen, subscribe, observe, set } = actions;
  const text = argument && (JSON.parse(argument) as string);
  const forms =
    text === undefined
      ? [assign, call, subscribe, observe, set].map((form) => form(member))
      : [assign(text, member), listen(member, text)];
  return forms.find((form) => form.statement === statement);
}

const upperFirst = (text: string): string => text.replace(/^./u, (first) => first.toUpperCase());

function eventWord({ member, event, statement }: Action): string {
  const bare = member.slice("on".length);
  const text = event ?? (statement.endsWith(".add(handler)") ? bare.replace(/(.)Observable$/, "$1") : bare);
  return (text.match(/[\p{L}\p{M}\p{N}]+/gu) ?? []).map(upperFirst).join("");
}

export const renameOf = ({ kind, member, event }: Action, { rename }: Target): string | undefined =>
  rename?.find((rule) => rule[kind] === (event ?? member))?.to;

export function stepNameOf(action: Action, target: Target): string {
  const { setter = "", do: call = "do", when = "when", set = "set" } = target.prefixes ?? {};
  const prefix = { property: setter, method: call, event: when, set }[action.kind];
  const word = action.kind === "event" ? eventWord(action) : action.member;
  return renameOf(action, target) ?? (prefix === "" ? word : prefix + upperFirst(word));
}

export const isForbiddenName = (name: string): boolean =>
  name.startsWith("$") || name === "then" || name === "toJSON" || name in Object.prototype;
