// Spelling turns `Code` into text: it chooses an identifier for each symbolic name, and prints the imports that those
// need.
import { HEADER, quote } from "fluent-extensions/definitions";
import { type Code, code, compare, type Name, namesIn, withArguments } from "../model/code.js";
import { type TypeParameter, typeParameterCode, typesIn } from "../model/signature.js";
import type { NamedLibrary } from "../name/name-library.js";
import { identifierPart, uniqueName } from "../name/words.js";
import { aliasFor, type Import, importTypeOf, isDefaultImport, keyOf } from "./imports.js";
import { type LongConstraints, nameLongConstraints } from "./long-constraints.js";
import { type Line, textOf } from "./origins.js";
import { chainSignatures } from "./overrides.js";

/** Reserved words, which cannot be the alias of an import even if the package has that name. */
const KEYWORDS = `any as async await bigint boolean break case catch class const continue debugger default delete do
  else enum export extends false finally for from function globalThis if implements import in infer instanceof interface
  keyof let never new null number object package private protected public readonly return static string super switch
  symbol this throw true try type typeof undefined unique unknown var void while with yield`.split(/\s+/);

export interface Spelling extends Pick<LongConstraints, "shortened"> {
  /**
   * Returns a function that spells code within a generic type. Its type parameters are renamed if they would shadow a
   * name in `codes`.
   */
  within(typeParameters?: readonly TypeParameter[], codes?: readonly Code[]): (code: Code) => string;
  /**
   * Returns a function that spells code with exactly these names for the type parameters, as a merged interface
   * requires.
   */
  withNames(typeParameters: readonly string[]): (code: Code) => string;
  /** The declarations of the copied types that have been spelled so far, as a section of the file, if there are any. */
  copies(): Line[][];
  /**
   * The top of a declaration file: the header, `/// <reference>` lines, the given `imports`, and those that spelled
   * code needs.
   */
  preamble(...imports: string[]): Line[];
}

const localsIn = (names: readonly Name[]): string[] =>
  names.flatMap((name) => (name.kind === "local" ? name.name : []));

/** A cache for `namesUsedBy`, which is asked the same question for each file of an output. */
const namesByTypes = new WeakMap<NamedLibrary["types"], Name[]>();

function namesUsedBy({ types, library }: NamedLibrary): Name[] {
  const known = namesByTypes.get(types);
  if (known) return known;
  const members = new Set(types.flatMap((type) => [...type.members.values()]));
  const codes = [
    ...types.flatMap(({ type }) => [type.code, ...typesIn({ ...type, parameters: [] })]),
    ...types.flatMap(({ bases }) => bases.flatMap(({ typeArguments }) => typeArguments)),
    ...[...members].flatMap((member) => [...member.signatures, ...chainSignatures(member)].flatMap(typesIn)),
    ...library.copies.flatMap((copy) => [copy.type, ...typesIn({ ...copy, parameters: [] })]),
  ];
  const names = [...new Set(namesIn(codes))];
  namesByTypes.set(types, names);
  return names;
}

/**
 * Creates the spelling for one file. `declared` has the names that the file declares itself, and `core` is its alias
 * for the core's types. `originals` is for the report: copied types then keep the library's names, and `import()` is
 * not used.
 */
export function createSpelling(
  named: NamedLibrary,
  declared: ReadonlySet<string>,
  core = "core",
  originals = false,
): Spelling {
  const names = namesUsedBy(named);
  const taken = new Set([...declared, ...KEYWORDS]);
  const imports = new Map<string, Import>();
  for (const name of names) {
    if (name.kind !== "export") continue;
    if (name.module === undefined) taken.add(name.path[0] ?? "");
    else imports.set(keyOf(name), { module: name.module, isDefault: isDefaultImport(name) });
  }
  // A signature's own type parameter is renamed (`Event_`) throughout the file if it would shadow a global or a
  // declared name.
  const localNames = new Set(localsIn(names));
  const everything = new Set([...taken, ...localNames]);
  const locals = new Map(
    [...localNames].sort(compare).map((name) => [name, taken.has(name) ? uniqueName(everything, `${name}_`) : name]),
  );
  const sorted = [...imports].sort(([a], [b]) => compare(a, b));
  const aliases = new Map(sorted.map(([key, each]) => [key, uniqueName(everything, aliasFor(each))]));
  const { copies: declarable, shortened } = nameLongConstraints(named.library);
  const copies = new Map(declarable.map(({ name }) => [name, uniqueName(everything, `${identifierPart(name)}Copy`)]));
  for (const alias of [...aliases.values(), ...copies.values()]) taken.add(alias);
  const usedCopies = new Set<string>();
  const used = new Set<string>();
  const loaded = new Set<string>();

  function spell(name: Name, typeParameters: readonly string[]): string {
    switch (name.kind) {
      case "self":
        return "Self";
      case "sender":
        return `{ readonly ${name.key}: Self }`;
      case "core":
        return `${core}.${name.name}`;
      case "local":
        return locals.get(name.name) ?? name.name;
      case "copy":
        if (originals && name.original) return spell({ kind: "export", ...name.original }, typeParameters);
        usedCopies.add(name.name);
        return copies.get(name.name) ?? name.name;
      case "parameter":
        return typeParameters[name.index] ?? "unknown";
      case "export": {
        const { module, path } = name;
        if (module === undefined) return (declared.has(path[0] ?? "") ? "globalThis." : "") + path.join(".");
        used.add(keyOf(name));
        return [aliases.get(keyOf(name)), ...(isDefaultImport(name) ? path.slice(1) : path)].join(".");
      }
    }
  }
  const withNames: Spelling["withNames"] = (typeParameters) => (code) =>
    code.parts
      .map((part, index) => {
        if (typeof part === "string") return part;
        if (part.kind === "export" && part.declaredBy !== undefined) loaded.add(part.declaredBy);
        return (!originals && importTypeOf(part, code.parts[index - 1])) || spell(part, typeParameters);
      })
      .join("");

  function freeNames(typeParameters: readonly TypeParameter[] = [], codes: readonly Code[] = []): string[] {
    const hidden = new Set(typeParameters.length > 0 ? localsIn(namesIn(codes)).map((name) => locals.get(name)) : []);
    return typeParameters.map(({ name }) => {
      while (taken.has(name) || hidden.has(name)) name += "_";
      hidden.add(name);
      return name;
    });
  }

  function importLines(): Line[] {
    const bound = sorted.filter(([key]) => used.has(key));
    const clauses = [
      ...bound.map(([key, { module, isDefault }]) => ({
        module,
        clause: `${isDefault ? "" : "* as "}${aliases.get(key)}`,
      })),
      ...[...loaded].flatMap((module) =>
        bound.some(([, each]) => each.module === module) ? [] : { module, clause: "{}" },
      ),
    ];
    return clauses
      .sort((a, b) => compare(a.module, b.module))
      .map(({ module, clause }) => ({ text: `import type ${clause} from ${quote(module)};`, origin: { module } }));
  }

  const spelling: Spelling = {
    withNames,
    shortened,
    copies() {
      const lines: Line[] = [];
      // Spelling a copy can add further copies to `usedCopies`. Iterating over a set also visits those.
      for (const name of usedCopies) {
        const copy = declarable.find((each) => each.name === name);
        if (!copy) continue;
        const line = code`type ${withArguments(copy.code, copy.typeParameters.map(typeParameterCode))} = ${copy.type};`;
        lines.push({ text: spelling.within(copy.typeParameters, [line])(line), origin: copy.origin });
      }
      const comment = "// Copies of types that the library does not export, or that its older versions lack.";
      return lines.length > 0 ? [[comment, ...lines.sort((a, b) => compare(textOf(a), textOf(b)))]] : [];
    },
    within: (typeParameters, codes) => withNames(freeNames(typeParameters, codes)),
    preamble: (...others) => [
      HEADER,
      ...named.library.directives.map(({ kind, value }) => `/// <reference ${kind}=${quote(value)} />`),
      ...others,
      `import type * as ${core} from "fluent-extensions/runtime";`,
      ...importLines(),
    ],
  };
  return spelling;
}
