import type { Printer } from "../../print/context.js";
import type { Extensions } from "../extensions.js";

/** The printing of one module's extension methods. */
export interface ExtensionPrinter extends Pick<Printer, "helpers" | "module" | "temporaries" | "text"> {
  readonly extensions: Extensions;
}

/** The parameters of a helper that stand for the arguments of a call. */
export interface Parameters {
  /** All of them: `a0, a1`, or `...args` for a call with a spread. */
  readonly list: string;
  /** How many there are, unless the call has a spread. */
  readonly count: number | undefined;
  at(index: number): string;
  /** The list from an index on. */
  from(index: number): string;
}

/** Named parameters cost an engine nothing, so each number of arguments gets a helper of its own. */
export function parametersFor(count: number | undefined): Parameters {
  const names = Array.from({ length: count ?? 0 }, (_, index) => `a${index}`);
  return count === undefined
    ? { list: "...args", count, at: (index) => `args[${index}]`, from: (index) => `...args.slice(${index})` }
    : {
        list: names.join(", "),
        count,
        at: (index) => names[index] ?? "(void 0)",
        from: (index) => names.slice(index).join(", "),
      };
}
