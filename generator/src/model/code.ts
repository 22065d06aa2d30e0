/**
 * TypeScript text in which names are still symbols. They are spelled last, when every name in the output is known
 * and clashes can be avoided. A symbol is JSON between two NUL characters, which `quote` never lets through.
 */
export type Code = string;

export type Name =
  /** An export of a module, or a global where there is no module. */
  | { readonly kind: "export"; readonly module?: string; readonly path: readonly string[] }
  /** A type of `fluent-extensions/runtime`. */
  | { readonly kind: "core"; readonly name: string }
  /** The chained object's type. */
  | { readonly kind: "self" }
  /** A type parameter of the upstream type. */
  | { readonly kind: "parameter"; readonly index: number }
  /** A type parameter that is declared within the text. */
  | { readonly kind: "local"; readonly name: string };

const SYMBOL = /\0([^\0]*)\0/g; // oxlint-disable-line no-control-regex

export const symbol = (name: Name): Code => `\0${JSON.stringify(name)}\0`;
export const SELF = symbol({ kind: "self" });
export const core = (name: string): Code => symbol({ kind: "core", name });
export const global = (name: string): Code => symbol({ kind: "export", path: [name] });

/** Replaces each symbol with what `spell` gives for it. `spell` runs once for each distinct symbol. */
export function speller(spell: (name: Name) => string): (code: Code) => string {
  const known = new Map<string, string>();
  return (code) =>
    code.replace(SYMBOL, (_, json: string) => {
      const text = known.get(json) ?? spell(JSON.parse(json) as Name);
      known.set(json, text);
      return text;
    });
}

/** The distinct symbols in a text. */
export function namesIn(code: Code): Name[] {
  const distinct = new Set(Array.from(code.matchAll(SYMBOL), (match) => match[1] ?? ""));
  return Array.from(distinct, (json) => JSON.parse(json) as Name);
}

export const hasParameters = (code: Code): boolean => code.includes('\0{"kind":"parameter"');

/** Puts type arguments in the place of the upstream type's parameters. */
export function substitute(code: Code, typeArguments: readonly Code[]): Code {
  if (!hasParameters(code)) return code;
  return speller((name) => (name.kind === "parameter" ? (typeArguments[name.index] ?? "unknown") : symbol(name)))(code);
}

export const withArguments = (name: Code, typeArguments: readonly Code[]): Code =>
  typeArguments.length > 0 ? `${name}<${typeArguments.join(", ")}>` : name;

export const isIdentifier = (text: string): boolean => /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u.test(text);

/** A string literal that is also safe inside a block comment and its backticks. */
export const quote = (text: string): string =>
  JSON.stringify(text).replace(
    /(?<=\*)\/|[`\u2028\u2029]/g,
    (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );

/** A member's name in a class or an interface. Unquoted, `new` would start a construct signature. */
export const memberName = (name: string): string => (isIdentifier(name) && name !== "new" ? name : quote(name));

/** `.name`, or `["name"]`. */
export const access = (name: string): string => (isIdentifier(name) ? `.${name}` : `[${quote(name)}]`);

/** Orders text the same way in every locale. */
export const compare = (a: string, b: string): number => (a < b ? -1 : a > b ? 1 : 0);
