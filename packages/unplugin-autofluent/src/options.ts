import type { FilterPattern } from "unplugin";
import { z } from "zod";

/** A chain that was left as it is. It works, but keeps its generated package in the bundle. */
export interface UncompiledChain {
  readonly file: string;
  /** Counted from 1. */
  readonly line: number;
  /** Counted from 1. */
  readonly column: number;
  readonly reason: string;
}

export interface Options {
  /** The files to compile, as globs or regular expressions. The default is every JavaScript and TypeScript file. */
  readonly include?: FilterPattern | undefined;
  /** The files to pass over. The default is everything under `node_modules`. */
  readonly exclude?: FilterPattern | undefined;
  /** Lists the chains that are left alone: `true` as the bundler's warnings, or through a function. */
  readonly report?: boolean | ((chain: UncompiledChain) => void) | undefined;
}

const pattern = z.union([z.string(), z.instanceof(RegExp)]);
const patterns = z.union([pattern, z.array(pattern)], "expected a glob, a regular expression or a list of them");

const schema = z.strictObject({
  include: patterns.optional(),
  exclude: patterns.optional(),
  report: z.union([z.boolean(), z.function()], "expected a boolean or a function").optional(),
});

/** Bundler configurations are often plain JavaScript, where a misspelt option would go unnoticed. */
export function checkOptions(options: unknown): void {
  const { error } = schema.safeParse(options);
  if (error) throw new TypeError(`unplugin-autofluent: invalid options\n${z.prettifyError(error)}`);
}
