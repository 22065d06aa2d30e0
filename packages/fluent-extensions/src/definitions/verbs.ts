import type { Chain } from "../types/verbs.js";

/** What a verb does with one argument. */
export type Role =
  /** Any value. */
  | "value"
  /** A value, or a chain that stands for its object. */
  | "unwrapped"
  /** An object of properties to assign, where another form of the verb takes a function. */
  | "values"
  /** A function that gets a chain. Its result is ignored. */
  | "piece"
  /** A function that gets the object. Its result is ignored. */
  | "action";

export type Verb = Exclude<keyof Chain<unknown>, "$value">;

export interface VerbDefinition {
  /** The argument lists that the verb takes. */
  readonly forms?: readonly (readonly Role[])[];
  /** For a verb that takes any number of arguments: the role of each, and how many there must be. */
  readonly rest?: { readonly role: Role; readonly least: number };
  /** Whether it returns an answer in place of the chain. */
  readonly answers?: true;
  /** Whether `/extend` puts it on classes. */
  readonly extension?: true;
  /**
   * The function `(dialect, object, ...args)` of `fluent-extensions/runtime` that compiled code calls. The plugin has
   * a printer of its own for each verb without one.
   */
  readonly helper?: keyof typeof import("../runtime.js");
}

const CONTAINER_OR_MAP = [["unwrapped"], ["value", "unwrapped"]] as const;

export const VERBS = {
  $add: { rest: { role: "unwrapped", least: 0 }, extension: true },
  $addTo: { forms: CONTAINER_OR_MAP, extension: true, helper: "addTo" },
  $call: { rest: { role: "value", least: 1 }, extension: true },
  $each: { forms: [["value", "piece"]], extension: true },
  $enqueueIn: { forms: [["unwrapped"]] },
  $if: {
    forms: [
      ["value", "piece"],
      ["value", "piece", "piece"],
    ],
    extension: true,
  },
  $ifDefined: { forms: [["value", "piece"]], extension: true },
  $in: {
    forms: [
      ["value", "values"],
      ["value", "piece"],
    ],
    extension: true,
  },
  $indexIn: { forms: [["unwrapped"]], answers: true },
  $insertIn: { forms: [["value", "unwrapped"]] },
  $isIn: { forms: CONTAINER_OR_MAP, answers: true, helper: "isIn" },
  $isKeyIn: { forms: [["unwrapped"]], answers: true },
  $map: { forms: [["value"]] },
  $pushIn: { forms: [["unwrapped"]] },
  $removeFrom: { forms: CONTAINER_OR_MAP, extension: true, helper: "removeFrom" },
  $removeKeyFrom: { forms: [["unwrapped"]] },
  $set: { forms: [["value"]], extension: true },
  $setIn: { forms: [["value", "unwrapped"]] },
  $setInAt: { forms: [["value", "unwrapped"]] },
  $tap: { forms: [["action"]], extension: true },
  $use: { forms: [["piece"]], extension: true },
} as const satisfies Record<Verb, VerbDefinition>;

/** The verbs whose definitions have a field. */
export type VerbWith<Field extends keyof VerbDefinition> = {
  [V in Verb]: Field extends keyof (typeof VERBS)[V] ? V : never;
}[Verb];

export const isVerb = (name: string): name is Verb => Object.hasOwn(VERBS, name);

export const definitionOf = (verb: Verb): VerbDefinition => VERBS[verb];

export const EXTENSION_VERBS = Object.keys(VERBS).filter(
  (name): name is VerbWith<"extension"> => isVerb(name) && "extension" in VERBS[name],
);
