// What the verbs of the core do with their arguments.

export type Role =
  /** Any value. */
  | "value"
  /** A value, or a chain that stands for its object. */
  | "unwrapped"
  /** A function that gets a chain. Its result is ignored. */
  | "piece"
  /** A function that gets the object. Its result is ignored. */
  | "action";

interface Signatures {
  /** The argument lists that the verb takes. */
  readonly forms?: readonly (readonly Role[])[];
  /** For a verb that takes any number of arguments: the role of each, and how many there must be. */
  readonly rest?: { readonly role: Role; readonly least: number };
  /** Whether it returns an answer in place of the chain. */
  readonly answers?: true;
}

const CONTAINER_OR_MAP = [["unwrapped"], ["value", "unwrapped"]] as const;

const VERBS = {
  $add: { rest: { role: "unwrapped", least: 0 } },
  $addTo: { forms: CONTAINER_OR_MAP },
  $call: { rest: { role: "value", least: 1 } },
  $each: { forms: [["value", "piece"]] },
  $enqueueIn: { forms: [["unwrapped"]] },
  $if: {
    forms: [
      ["value", "piece"],
      ["value", "piece", "piece"],
    ],
  },
  $in: { forms: [["value", "piece"]] },
  $indexIn: { forms: [["unwrapped"]], answers: true },
  $insertIn: { forms: [["value", "unwrapped"]] },
  $isIn: { forms: CONTAINER_OR_MAP, answers: true },
  $isKeyIn: { forms: [["unwrapped"]], answers: true },
  $map: { forms: [["value"]] },
  $pushIn: { forms: [["unwrapped"]] },
  $removeFrom: { forms: CONTAINER_OR_MAP },
  $removeKeyFrom: { forms: [["unwrapped"]] },
  $set: { forms: [["value"]] },
  $setIn: { forms: [["value", "unwrapped"]] },
  $setInAt: { forms: [["value", "unwrapped"]] },
  $tap: { forms: [["action"]] },
  $use: { forms: [["piece"]] },
} as const satisfies Record<string, Signatures>;

export type Verb = keyof typeof VERBS;

export const isVerb = (name: string): name is Verb => Object.hasOwn(VERBS, name);

export const answers = (verb: Verb): boolean => "answers" in VERBS[verb];

/** The role of each argument, unless a spread or a wrong count leaves that open. */
export function rolesOf(verb: Verb, args: readonly { readonly type: string }[]): readonly Role[] | undefined {
  const { forms, rest }: Signatures = VERBS[verb];
  const spread = args.findIndex(({ type }) => type === "SpreadElement");
  if (rest) return (spread < 0 ? args.length : spread) < rest.least ? undefined : args.map(() => rest.role);
  return spread < 0 ? forms?.find(({ length }) => length === args.length) : undefined;
}
