// The statements of verbs, as they stand in a helper whose first parameter is `object`. Callbacks get the object itself.
import { dialectOf } from "../meanings.js";
import type { ExtensionVerb } from "../extensions.js";
import type { ExtensionPrinter, Parameters } from "./context.js";

interface VerbContext {
  readonly args: Parameters;
  /** Calls an argument, with no `this`. */
  readonly call: (index: number, ...values: string[]) => string;
  readonly runtime: (name: string, ...values: string[]) => string;
  /** The same for a function whose first parameter is the dialect. */
  readonly withDialect: (name: string, ...values: string[]) => string;
  readonly each: () => string;
}

const PRINTERS: Record<ExtensionVerb, (context: VerbContext) => string> = {
  $add: ({ args, withDialect }) => withDialect("add", "object", `[${args.list}]`),
  $addTo: ({ args, withDialect }) => withDialect("addTo", "object", args.list),
  $call: ({ args }) => `object[${args.at(0)}](${args.from(1)})`,
  $each: ({ args, each }) => `${each()}(object, ${args.list})`,
  $if: ({ args, call }) =>
    `if (${args.at(0)}) ${call(1, "object")}${args.count === 2 ? "" : `; else if (${args.at(2)} != null) ${call(2, "object")}`}`,
  $ifDefined: ({ args, call }) => `if (${args.at(0)} != null) ${call(1, "object", args.at(0))}`,
  $in: ({ args, call, runtime, withDialect }) =>
    `const inner = ${runtime("nested", "object", args.at(0))}; ` +
    `if (${args.at(1)} && typeof ${args.at(1)} === "object") ${withDialect("assignAll", "inner", args.at(1))}; ` +
    `else ${call(1, "inner")}`,
  $removeFrom: ({ args, withDialect }) => withDialect("removeFrom", "object", args.list),
  $set: ({ args, withDialect }) => withDialect("assignAll", "object", args.at(0)),
  $tap: ({ call }) => call(0, "object"),
  $use: ({ call }) => call(0, "object"),
};

export function printVerb(
  { extensions: { modules }, helpers }: ExtensionPrinter,
  verb: ExtensionVerb,
  args: Parameters,
): string {
  const runtime: VerbContext["runtime"] = (name, ...values) =>
    `${helpers.runtime(modules[0], name)}(${values.join(", ")})`;
  const statement = PRINTERS[verb]({
    args,
    call: (index, ...values) => `(0, ${args.at(index)})(${values.join(", ")})`,
    runtime,
    withDialect: (name, ...values) =>
      runtime(name, helpers.dialect({ ...modules[0], dialect: dialectOf(modules) }), ...values),
    each: () => helpers.each(),
  });
  return `${statement};`;
}
