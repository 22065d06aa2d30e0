import type { RenameRule, Target } from "../config/target.js";
import { AutoFluentError } from "../errors.js";
import type { Statement } from "../model/library.js";
import { capitalise, pascalCase } from "./words.js";

/** Fixed here, and not read off `Object.prototype`, so that every engine gives the same output. */
const RESERVED = new Set([
  "__defineGetter__",
  "__defineSetter__",
  "__lookupGetter__",
  "__lookupSetter__",
  "__proto__",
  "constructor",
  "hasOwnProperty",
  "isPrototypeOf",
  "propertyIsEnumerable",
  "then",
  "toJSON",
  "toLocaleString",
  "toString",
  "valueOf",
]);

/** Names that the language or the verbs give a meaning to, and so are never chain members. */
export const isReserved = (name: string): boolean => RESERVED.has(name) || name.startsWith("$");

/** Whether an event is a member of its own, like `onData`, and not a name passed to `on`. */
export const isPropertyEvent = (statement: Statement & { kind: "event" }): boolean =>
  statement.via === "viaObservable" || statement.via === "viaSubscribe" || statement.via === "viaCallback";

function applies(rule: RenameRule, statement: Statement): boolean {
  if (statement.kind === "event") return "event" in rule && rule.event === statement.key;
  if (statement.kind === "assign") return "property" in rule && rule.property === statement.member;
  if (statement.kind === "call") return "method" in rule && rule.method === statement.member;
  return "set" in rule && rule.set === statement.member;
}

function eventWords(statement: Statement & { kind: "event" }): string {
  const { key, via } = statement;
  if (!isPropertyEvent(statement)) return pascalCase(key);
  return pascalCase(via === "viaObservable" ? key.slice(2).replace(/(?<=.)Observable$/, "") : key.slice(2));
}

export interface StepNamer {
  /** The name that a statement asks for. An event with no letter or digit in it has none. */
  nameOf(statement: Statement): string | undefined;
  isRenamed(statement: Statement): boolean;
}

export function stepNamer({ prefixes = {}, rename = [] }: Target): StepNamer {
  const reserved = rename.find(({ to }) => isReserved(to));
  if (reserved)
    throw new AutoFluentError(`rename: ${JSON.stringify(reserved.to)} is reserved and cannot be a chain member.`);
  const prefix = {
    assign: prefixes.setter ?? "",
    call: prefixes.do ?? "do",
    event: prefixes.when ?? "when",
    set: prefixes.set ?? "set",
  };
  const ruleFor = (statement: Statement): RenameRule | undefined => rename.find((rule) => applies(rule, statement));
  return {
    isRenamed: (statement) => ruleFor(statement) !== undefined,
    nameOf(statement) {
      const rule = ruleFor(statement);
      if (rule) return rule.to;
      const words = statement.kind === "event" ? eventWords(statement) : statement.member;
      if (statement.kind === "event" && !words) return undefined;
      const before = prefix[statement.kind];
      if (before) return before + capitalise(words);
      return statement.kind === "event" ? words.charAt(0).toLowerCase() + words.slice(1) : words;
    },
  };
}

export const unusedRenames = ({ rename = [] }: Target, statements: readonly Statement[]): string[] =>
  rename
    .filter((rule) => !statements.some((statement) => applies(rule, statement)))
    .map((rule) => `rename ${JSON.stringify(rule)}`);
