import { IDIOMS, match, receiverOf, type Statement } from "fluent-extensions/definitions";
import type { PackageRules } from "../config/package-rules.js";
import type { Prefixes, RenameRule, Target } from "../config/target.js";
import { AutoFluentError } from "../errors.js";
import { memberPath } from "../model/skips.js";
import { capitalise, pascalCase, uncapitalise } from "./words.js";

/**
 * The members of `Object.prototype`, plus `then` and `toJSON`. The list is fixed so that no engine changes the output.
 */
const RESERVED = new Set(
  `__defineGetter__ __defineSetter__ __lookupGetter__ __lookupSetter__ __proto__ constructor hasOwnProperty
  isPrototypeOf propertyIsEnumerable then toJSON toLocaleString toString valueOf`.split(/\s+/),
);

/** Whether no step may have this name, because JavaScript gives it a meaning or because `$` marks the verbs. */
export const isReserved = (name: string): boolean => RESERVED.has(name) || name.startsWith("$");

/**
 * The four kinds of step, keyed as in a `rename` rule. If two kinds ask for the same name, the earlier kind gets it.
 */
const KINDS = {
  property: { option: "setter", prefix: "" },
  method: { option: "do", prefix: "do" },
  event: { option: "when", prefix: "when" },
  set: { option: "set", prefix: "set" },
} as const satisfies Record<string, { option: keyof Prefixes; prefix: string }>;

type Kind = keyof typeof KINDS;

const kindOf = (statement: Statement): Kind =>
  match(statement, {
    assign: (): Kind => "property",
    call: ({ path }) => (memberPath(statement).length < path.length ? "set" : "method"),
    subscribe: () => "event",
  });

export const rankOf = (statement: Statement): number => Object.keys(KINDS).indexOf(kindOf(statement));

/** The text by which a `rename` rule refers to a statement: a path such as `position.y`, or an event's name. */
export const ruleNameOf = (statement: Statement): string =>
  (statement.operation === "subscribe" ? [...receiverOf(statement), statement.key] : memberPath(statement)).join(".");

const applies = (rule: Partial<Record<Kind, string>>, statement: Statement): boolean =>
  rule[kindOf(statement)] === ruleNameOf(statement);

/**
 * The part of an event step's name after `when`: `ObjectMoving` for `object:moving`, `Ready` for `onReadyObservable`.
 */
function eventWord({ key, via }: Statement<"subscribe">): string {
  const idiom = IDIOMS[via];
  if (idiom.form === "named") return pascalCase(key);
  const word = key.replace(/^on(?=\p{Lu})/u, "");
  const suffix = (idiom.form === "object" && idiom.suffix) || "";
  return pascalCase(word !== suffix && word.endsWith(suffix) ? word.slice(0, word.length - suffix.length) : word);
}

/** The configuration keys that affect the names of steps. */
export type Naming = Pick<Target, "prefixes" | "rename">;

export interface StepNamer {
  /**
   * The step name for a statement, before clashes are settled. An event with no letter or digit, like `*`, has none.
   */
  nameOf(statement: Statement): string | undefined;
  isRenamed(statement: Statement): boolean;
}

export function stepNamer({ prefixes = {}, rename = [] }: Naming): StepNamer {
  const reserved = rename.find(({ to }) => isReserved(to));
  if (reserved) throw new AutoFluentError(`rename: ${JSON.stringify(reserved.to)} is reserved and cannot be a step.`);
  const ruleFor = (statement: Statement): RenameRule | undefined => rename.find((rule) => applies(rule, statement));
  return {
    isRenamed: (statement) => ruleFor(statement) !== undefined,
    nameOf(statement) {
      const rule = ruleFor(statement);
      if (rule) return rule.to;
      const event = statement.operation === "subscribe" ? eventWord(statement) : undefined;
      if (event === "") return undefined;
      const { option, prefix } = KINDS[kindOf(statement)];
      const [first = "", ...others] = event ? [...receiverOf(statement), event] : memberPath(statement);
      const before = prefixes[option] ?? prefix;
      const start = before ? before + capitalise(first) : event ? uncapitalise(first) : first;
      return start + others.map(capitalise).join("");
    },
  };
}

export const unusedRenames = ({ rename = [] }: Naming, statements: readonly Statement[]): string[] =>
  rename
    .filter((rule) => !statements.some((statement) => applies(rule, statement)))
    .map((rule) => `rename ${JSON.stringify(rule)}`);

/**
 * Combines the target's naming rules with those of packages. The target's win, and only the first package's prefixes
 * count.
 */
export const namingWith = (target: Naming, packages: readonly PackageRules[]): Naming => ({
  prefixes: { ...packages[0]?.target.prefixes, ...target.prefixes },
  rename: [target, ...packages.map((each) => each.target)].flatMap(({ rename = [] }) => rename),
});
