// Which modules the options select. A module's id is its file, with a query or without: `/src/worker.ts?worker_file`.
import { createFilter } from "unplugin-utils";
import type { Options } from "./options.js";

export const SCRIPT = /\.[cm]?[jt]sx?$/;
const COMPONENT = /\.(svelte|vue)$/;
export const DEPENDENCIES = /[\\/]node_modules[\\/]/;

export const fileOf = (id: string): string => id.replace(/\?(?!\\).*$/s, "");

type Pattern = string | RegExp;

export interface Selection {
  /** Lets through at least the modules that are compiled. A bundler can apply it without calling the plugin. */
  readonly hint: { readonly include: Pattern[]; readonly exclude: Pattern[] };
  isIncluded(id: string): boolean;
  isExcluded(id: string): boolean;
  /** Whether the whole id, query and all, is that of a JavaScript or TypeScript file, or is named by `include`. */
  isNamed(id: string): boolean;
}

function matcher(patterns: readonly Pattern[], ifEmpty: boolean): (id: string) => boolean {
  const matches = createFilter(patterns);
  // The filter refuses the ids of virtual modules, which start with a null character.
  return (id) => (patterns.length === 0 ? ifEmpty : matches(id.replaceAll("\0", "")));
}

export function selectFiles(options: Options): Selection {
  const include = [options.include ?? [SCRIPT, COMPONENT]].flat();
  const exclude = [options.exclude ?? DEPENDENCIES].flat();
  const [includes, excludes] = [matcher(include, true), matcher(exclude, false)];
  return {
    hint: { include: include.length > 0 ? [...include, /\?/] : [], exclude },
    isIncluded: (id) => includes(id) || includes(fileOf(id)),
    isExcluded: (id) => excludes(id) || excludes(fileOf(id)),
    isNamed: options.include === undefined ? (id) => SCRIPT.test(id) : includes,
  };
}
