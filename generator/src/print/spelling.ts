// Turns the symbols in type text into names and import lines.
import { type Code, compare, type Name, namesIn, quote, speller } from "../model/code.js";
import type { NamedLibrary } from "../name/name-library.js";
import { capitalise, claim, identifierPart } from "../name/words.js";

/** Words that cannot name an import, although a package may be called so. */
const KEYWORDS = `any as async await bigint boolean break case catch class const continue debugger default delete do
  else enum export extends false finally for from function globalThis if implements import in infer instanceof interface
  keyof let never new null number object package private protected public readonly return static string super switch
  symbol this throw true try type typeof undefined unique unknown var void while with yield`.split(/\s+/);

export interface Spelling {
  /** Spells text that stands within a type whose type parameters have these names. */
  within(typeParameters: readonly string[]): (code: Code) => string;
  /** Names for a type's parameters that hide nothing which its members use. */
  typeParameterNames(wanted: readonly string[], codes: readonly Code[]): string[];
  /** The imports of everything spelled so far. */
  imports(): string[];
}

const localsIn = (names: readonly Name[]): string[] =>
  names.flatMap((name) => (name.kind === "local" ? [name.name] : []));

function namesUsedBy({ types }: NamedLibrary): Name[] {
  const codes = new Set<Code>();
  for (const { type, members } of types) {
    codes.add(type.code);
    for (const parameter of type.typeParameters) codes.add(`${parameter.constraint ?? ""} ${parameter.default ?? ""}`);
    for (const base of type.bases) codes.add(base.typeArguments.join());
    for (const { signatures } of members.values())
      for (const { code, resolved } of signatures) codes.add(code).add(resolved ?? "");
  }
  return namesIn([...codes].join());
}

const importKey = (module: string, path: readonly string[]): string =>
  `${path[0] === "default" ? "default" : "*"} ${module}`;

function aliasFor(key: string): string {
  const words = identifierPart(key.replace(/^\S+ (\.\.?\/)*|\.[cm]?[jt]sx?$/g, "")) || "Library";
  return key.startsWith("default") ? capitalise(words) : words.charAt(0).toLowerCase() + words.slice(1);
}

/** `declared` has the names that the file declares itself. */
export function createSpelling(named: NamedLibrary, declared: ReadonlySet<string>): Spelling {
  const names = namesUsedBy(named);
  const exports = names.filter((name) => name.kind === "export");
  const globals = new Set(exports.flatMap(({ module, path }) => (module === undefined ? (path[0] ?? []) : [])));
  const taken = new Set([...declared, ...globals, ...KEYWORDS]);
  // A local type parameter that is called like something else in the file is renamed, wherever it is declared.
  const localNames = new Set(localsIn(names));
  const everything = new Set([...taken, ...localNames]);
  const locals = new Map(
    [...localNames].sort(compare).map((name) => [name, taken.has(name) ? claim(everything, `${name}_`) : name]),
  );
  const keys = new Set(exports.flatMap(({ module, path }) => (module === undefined ? [] : importKey(module, path))));
  const aliases = new Map([...keys].sort(compare).map((key) => [key, claim(everything, aliasFor(key))]));
  for (const alias of aliases.values()) taken.add(alias);
  const used = new Set<string>();

  const spell = (name: Name, typeParameters: readonly string[]): string => {
    if (name.kind === "self") return "Self";
    if (name.kind === "core") return `core.${name.name}`;
    if (name.kind === "local") return locals.get(name.name) ?? name.name;
    if (name.kind === "parameter") return typeParameters[name.index] ?? "unknown";
    const { module, path } = name;
    if (module === undefined) return (declared.has(path[0] ?? "") ? "globalThis." : "") + path.join(".");
    const key = importKey(module, path);
    used.add(key);
    return [aliases.get(key), ...(path[0] === "default" ? path.slice(1) : path)].join(".");
  };
  const plain = speller((name) => spell(name, []));

  return {
    within: (typeParameters) => (typeParameters.length === 0 ? plain : speller((name) => spell(name, typeParameters))),
    typeParameterNames(wanted, codes) {
      if (wanted.length === 0) return [];
      const hidden = new Set(localsIn(namesIn(codes.join())).map((name) => locals.get(name)));
      return wanted.map((name) => {
        let free = name;
        while (taken.has(free) || hidden.has(free)) free += "_";
        hidden.add(free);
        return free;
      });
    },
    imports: () =>
      [...used]
        .map((key) => ({ key, module: key.slice(key.indexOf(" ") + 1) }))
        .sort((a, b) => compare(a.module, b.module) || compare(a.key, b.key))
        .map(
          ({ key, module }) =>
            `import type ${key.startsWith("*") ? "* as " : ""}${aliases.get(key)} from ${quote(module)};`,
        ),
  };
}
