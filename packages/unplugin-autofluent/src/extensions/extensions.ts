// The modules of the `extensions` option, taken together.
import { EXTENSION_VERBS, type VerbWith } from "fluent-extensions/definitions";
import { findListed, type ListedModule, readListed } from "../libraries/listed.js";

export type ExtensionVerb = VerbWith<"extension">;

export const isExtensionVerb = (name: string): name is ExtensionVerb => EXTENSION_VERBS.some((verb) => verb === name);

export interface Extensions {
  readonly modules: readonly [ListedModule, ...ListedModule[]];
  /**
   * Matches at least every text that names a method or imports one of the modules. It has no lookaround,
   * so that a bundler can apply it without calling the plugin.
   */
  readonly hint: RegExp;
  /** A wider test, which also passes a text that may name a method once the output has been generated again. */
  mayOccurIn(code: string): boolean;
  /** Whether a name is that of a step or a verb. */
  has(name: string): boolean;
  /** Whether a text seems to name a method or to import one of the modules. Only such a text needs to be parsed. */
  occurIn(code: string): boolean;
  /** The same for the imports alone. */
  areImportedIn(code: string): boolean;
}

/** The end of a specifier that may lead to an `extend.js`. */
export const EXTEND_FILE = /\/extend(?:\.[cm]?[jt]s)?/;

/** Most names are a prefix and some words, as in `withName` and `withAlign-self`. */
const PREFIXED = /^([a-z]+)[A-Z][\w$-]*$/;

/** A member's name follows a dot and any line comments, the end of a block comment, or a quote. */
const BEFORE_NAME = /\.\s*(?:\/\/.*\r?\n\s*)*|\*\/\s*|['"`]/;

/** The start of o[`with${key}`]. */
const TEMPLATE_KEY = /\[`[a-z]+\$\{/;

const escape = (text: string): string => text.replace(/[$()*+.?[\\\]^{|}]/g, "\\$&");

function patternOf(names: Iterable<string>): string {
  const [prefixes, others] = [new Set<string>(), new Set<string>()];
  for (const name of names) {
    const prefix = PREFIXED.exec(name)?.[1];
    (prefix ? prefixes : others).add(prefix ?? name);
  }
  const longestFirst = [...others].sort((a, b) => b.length - a.length).map(escape);
  return `(?:${[...longestFirst, ...Array.from(prefixes, (prefix) => `${prefix}[A-Z]`)].join("|")})[\\w$-]*`;
}

/** Ordinary code is full of calls such as `setAttribute`, so the names with that prefix are spelt out. */
function hintOf(names: readonly string[]): string {
  const isSet = (name: string): boolean => /^set\w+$/.test(name);
  const spelt = names.filter(isSet).map((name) => name.slice("set".length));
  const others = patternOf(names.filter((name) => !isSet(name)));
  return spelt.length > 0 ? `set(?:${spelt.join("|")})\\b|${others}` : others;
}

function combine(modules: Extensions["modules"], isReported: boolean): Extensions {
  const names = new Set([...EXTENSION_VERBS, ...modules.flatMap((module) => module.names)]);
  // The report also looks for a name that is destructured, and for a template that starts one.
  const before = `(?:${BEFORE_NAME.source}${isReported ? "|[{,]\\s*" : ""})`;
  const name = new RegExp(`${before}(${patternOf(names)})`, "g");
  const specifiers = [EXTEND_FILE.source, ...modules.map(({ specifier }) => escape(specifier))];
  const imported = new RegExp(`(?:${specifiers.join("|")})['"\`]`);
  const other = isReported ? new RegExp(`${imported.source}|${TEMPLATE_KEY.source}`) : imported;
  return {
    modules,
    hint: new RegExp(`${before}(?:${hintOf([...names])})|${other.source}`),
    mayOccurIn: (code) => other.test(code) || code.search(name) >= 0,
    has: (each) => names.has(each),
    areImportedIn: (code) => imported.test(code),
    occurIn: (code) => other.test(code) || [...code.matchAll(name)].some(([, found = ""]) => names.has(found)),
  };
}

/** Gives the extensions as they are now, since an output can be generated again while a server runs. */
export type ExtensionsReader = () => Extensions;

/** It throws at once if an item of the list cannot be used. */
export function extensionsReader(specifiers: readonly string[], root: string, isReported: boolean): ExtensionsReader {
  const files = new Map(specifiers.map((specifier) => [specifier, findListed(specifier, root)]));
  const read = () => Array.from(files, (item) => readListed(...item)) as [ListedModule, ...ListedModule[]];
  let known = combine(read(), isReported);
  return () => {
    const modules = read();
    if (modules.some((module, index) => module !== known.modules[index])) known = combine(modules, isReported);
    return known;
  };
}
