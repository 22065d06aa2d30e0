import { STAMP } from "fluent-extensions/definitions";
import { z } from "zod";
import { AutoFluentError } from "../errors.js";
import { didYouMean } from "../nearest.js";
import { type EntryRules, RULES_FORMAT, type RulesFile } from "./rules-file.js";
import type { Entry, Target } from "./target.js";

const must = (what: string) => ({
  error: ({ input }: { input?: unknown }) =>
    input === undefined ? `is missing. It must be ${what}.` : `must be ${what}.`,
});

function object<Shape extends z.ZodRawShape>(shape: Shape) {
  const known = Object.keys(shape);
  const unknown = (key: string) =>
    `has the unknown key ${JSON.stringify(key)}.${didYouMean(key, known) || ` The keys are ${known.join(", ")}.`}`;
  return z.strictObject(shape, {
    error: (issue) => (issue.code === "unrecognized_keys" ? unknown(issue.keys[0] ?? "") : "must be an object."),
  });
}

const text = z.string(must("a string")).min(1, "must not be empty.");
const flag = z.boolean(must("true or false")).optional();
const list = <Item extends z.ZodType>(item: Item) => z.array(item, must("an array")).optional();

// Names, prefixes and suffixes end up in identifiers of the output. A leading `$` is reserved for the verbs.
const name = text.regex(/^[\p{ID_Start}_][\p{ID_Continue}$]*$/u, "must be an identifier that does not start with $.");
const prefix = z
  .string(must("a string"))
  .regex(/^(?:\p{ID_Start}[\p{ID_Continue}$]*)?$/u, "must start with a letter and hold only what an identifier may.")
  .optional();
const suffix = text.regex(/^[\p{ID_Continue}$]*$/u, "must hold only what an identifier may.");

const statements = { property: text.optional(), method: text.optional(), event: text.optional(), set: text.optional() };
const rename = object({ ...statements, to: name }).refine(
  ({ property, method, event, set }) => [property, method, event, set].filter(Boolean).length === 1,
  "must have exactly one of property, method, event and set.",
);

const rules = {
  input: z.union([text, z.array(text).min(1, "must not be empty.")], must("a package or a file, or an array of them")),
  subpaths: flag,
  tsconfig: text.optional(),
  include: list(text),
  exclude: list(text),
  optIn: list(text),
  hooks: list(text),
  events: list(
    text.regex(/^.+\.[^.*]+$/, "must have the form Type.event, with no * in the event, such as Player.play."),
  ),
  flatten: list(
    text.regex(/^[^.]+(?:\.[^.]+){2,}$/, "must have the form Type.path.member, such as Object3D.position.y."),
  ),
  fallbackTypes: list(text),
  deprecate: list(
    object({
      member: text.regex(/^.+\.[^.]+$/, "must have the form Type.member, such as Light.color."),
      reason: text.regex(/\S/, "must not be empty."),
    }),
  ),
  rename: list(rename),
  containers: list(object({ add: text, remove: text, children: text })),
  setterRoute: object({ method: text, marker: text.optional() }).optional(),
  prefixes: object({ do: prefix, when: prefix, set: prefix, setter: prefix }).optional(),
  suffix: suffix.optional(),
  optimize: z
    .union([z.enum(["speed", "size"]), object({ size: z.array(text) })], must('"speed", "size" or { size: [...] }'))
    .optional(),
  docs: flag,
  extend: z
    .union(
      [z.boolean(), object({ exclude: list(text), compiledOnly: flag })],
      must("true, false or { exclude: [...] }"),
    )
    .optional(),
} satisfies Record<keyof Entry, z.ZodType>;

// An entry's name becomes a folder and a package subpath, so it must not clash with the subpaths that every package
// has.
const entryName = z.string().regex(/^(?!(?:compact|extend|index)$)[a-z\d][a-z\d-]*$/);
const entriesOf = (entry: z.ZodType) =>
  z.record(entryName, entry, {
    error: ({ code }) =>
      code === "invalid_key"
        ? "must be named with lower-case letters, digits and hyphens, and not compact, extend or index."
        : "must be an object.",
  });

const { input, ...optional } = rules;
const schema = object({
  input,
  out: text,
  ...optional,
  entries: entriesOf(object(rules)).optional(),
} satisfies Record<keyof Target, z.ZodType>);

// The inputs in a `rules.json` must be module names. A path could make the generator read the user's own files.
const moduleName = text.regex(/^!?[@\w][^\\]*$/, "must name a package, a module of Node or a compiler library.");
const { docs: _docs, tsconfig: _tsconfig, ...portable } = rules;
const entryRules = {
  ...portable,
  input: z.union(
    [moduleName, z.array(moduleName).min(1, "must not be empty.")],
    must("a package, or an array of them"),
  ),
  compilerOptions: object({ lib: list(text), types: list(text), customConditions: list(text) }).optional(),
} satisfies Record<keyof EntryRules, z.ZodType>;
const rulesFile = object({
  generator: z.literal(STAMP.generator, must(`"${STAMP.generator}"`)),
  format: z.literal(RULES_FORMAT, must(String(RULES_FORMAT))),
  ...entryRules,
  entries: entriesOf(object(entryRules)).optional(),
} satisfies Record<keyof RulesFile, z.ZodType>);

function parse(shape: z.ZodType, value: unknown, where: string): unknown {
  const { data, error } = shape.safeParse(value);
  if (!error) return data;
  // A misspelt key gives two issues, an unknown key and a missing one. The unknown key is the more helpful to report.
  const issue = error.issues.find(({ code }) => code === "unrecognized_keys") ?? error.issues[0];
  const key = z.core.toDotPath(issue?.path ?? []);
  throw new AutoFluentError(`${where}${key && `: ${key}`} ${issue?.message}`);
}

/** Checks a target from a configuration, and throws if it is invalid. `where` starts the error message. */
export const validateTarget = (value: unknown, where: string): Target => parse(schema, value, where) as Target;

export const validateRulesFile = (value: unknown, where: string): RulesFile =>
  parse(rulesFile, value, where) as RulesFile;
