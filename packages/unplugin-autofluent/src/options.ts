import type { FilterPattern } from "unplugin";
import { z } from "zod";

/**
 * A chain, or a whole file, that was left as it is. It works, but keeps its generated package in the bundle. A use of
 * an extension method that was left as it is finds no such method.
 */
export interface UncompiledChain {
  readonly file: string;
  /** Counted from 1. */
  readonly line: number;
  /** Counted from 1. */
  readonly column: number;
  readonly reason: string;
}

export interface Options {
  /** The files to compile, as globs or regular expressions. The default is JavaScript, TypeScript, Vue and Svelte. */
  readonly include?: FilterPattern | undefined;
  /** The files to pass over. The default is everything under `node_modules`. */
  readonly exclude?: FilterPattern | undefined;
  /** Lists what is left alone: `true` as the bundler's warnings, `"error"` by failing the build, or to a function. */
  readonly report?: boolean | "error" | ((chain: UncompiledChain) => void) | undefined;
  /**
   * Whether a chain that is stored, returned or passed on is compiled too, and then comes from its package's small
   * `compact` entry. With `false`, such a chain is left alone. The default is `true`.
   */
  readonly compact?: boolean | undefined;
  /**
   * The `/extend` modules whose extension methods are compiled, so that importing them loads nothing and changes no
   * prototype. Each is a package's entry, or a path from the project's root.
   *
   * @example
   * autofluent({ extensions: ["three.autofluent/extend", "./src/chains/extend.js"] });
   */
  readonly extensions?: readonly string[] | undefined;
}

const pattern = z.union([z.string(), z.instanceof(RegExp)]);
const patterns = z.union([pattern, z.array(pattern)], "expected a glob, a regular expression or a list of them");

const MODULE = 'expected the name or path of a module, such as "three.autofluent/extend"';

const schema = z.strictObject({
  include: patterns.optional(),
  exclude: patterns.optional(),
  report: z
    .union([z.boolean(), z.literal("error"), z.function()], 'unless it is "error", expected a boolean or a function')
    .optional(),
  compact: z.boolean().optional(),
  extensions: z
    .array(z.string(MODULE).min(1, MODULE), 'expected a list of modules, such as ["three.autofluent/extend"]')
    .optional(),
});

/** Bundler configurations are often plain JavaScript, where a misspelt option would go unnoticed. */
export function checkOptions(options: unknown): void {
  const { error } = schema.safeParse(options);
  if (error) throw new TypeError(`unplugin-autofluent: invalid options\n${z.prettifyError(error)}`);
}
