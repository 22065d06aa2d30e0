import { EXTENSION_VERBS, isVerb, quote } from "fluent-extensions/definitions";
import {
  type Code,
  code,
  compare,
  hasParameters,
  memberName,
  replaceNames,
  symbol,
  withArguments,
} from "../model/code.js";
import type { LibraryType } from "../model/library.js";
import type { Extensions } from "../name/extensions.js";
import type { NamedLibrary, NamedType } from "../name/name-library.js";
import { identifierPart, uniqueName } from "../name/words.js";
import { type Declared, declaredMethods } from "./extend-hierarchy.js";
import { block } from "./layout.js";
import { memberLines } from "./members.js";
import { type CodeLine, type Line, ofType, type Printed, printedOf, spellLines } from "./origins.js";
import { createSpelling } from "./spelling.js";

/** The name of an interface that augments a default export. Any name would do, and this one shadows no other type. */
const DEFAULT = "$Default";

/**
 * Rewrites a step's declaration for use inside the class: the chain's `Self` becomes `this`. `core` is the name under
 * which the file imports `fluent-extensions/runtime`.
 */
function withinClass(type: LibraryType, line: Code, core: string): Code {
  // The interface must repeat the names of the class's type parameters. If the class has a `T`, then a method's own `T`
  // becomes `T$`, and a global `T` becomes `globalThis.T`.
  const isParameter = (name = ""): boolean => type.typeParameters.some((each) => each.name === name);
  return replaceNames(line, (name) => {
    if (name.kind === "sender") return code`${core}.SentBy<${quote(name.key)}, this>`;
    if (name.kind === "self")
      return name.inLiteral
        ? withArguments(
            type.code,
            type.typeParameters.map((each) => each.code),
          )
        : code`this`;
    if (name.kind === "local" && isParameter(name.name)) return symbol({ ...name, name: `${name.name}$` });
    const isHidden = name.kind === "export" && name.module === undefined && isParameter(name.path[0]);
    return isHidden ? symbol({ ...name, path: ["globalThis", ...name.path] }) : undefined;
  });
}

function stepLines(named: NamedLibrary, type: NamedType, declared: Declared, core: string): CodeLine[] {
  const steps = [...declared.keys()].filter((name) => !isVerb(name)).sort(compare);
  return steps.flatMap((name) =>
    [
      ...memberLines(named, type, [name]).map((line) => withinClass(type.type, line, core)),
      ...(declared.get(name) ? [code`${memberName(name)}(this: never, ...args: never[]): this;`] : []),
    ].map((line) => ({ ...line, origin: { step: name } })),
  );
}

/**
 * The type parameters of the interface that augments a class. Constraints, defaults and unused trailing parameters with
 * defaults are left out, so that the interface also fits versions of the library in which those differ.
 */
function parametersOf({ typeParameters }: LibraryType, lines: readonly Code[]): string[] {
  const isNeeded = (index: number): boolean => lines.some((line) => hasParameters(line, index));
  const last = typeParameters.findLastIndex((parameter, index) => !parameter.default || isNeeded(index));
  return typeParameters.slice(0, last + 1).map(({ name }) => name);
}

function heritageOf(declared: Declared, extend: string): string {
  const verbs = [...declared.keys()].filter(isVerb);
  if (verbs.length === 0) return "";
  if (verbs.length === EXTENSION_VERBS.length) return ` extends ${extend}.Verbs`;
  return ` extends globalThis.Pick<${extend}.Verbs, ${verbs.map(quote).join(" | ")}>`;
}

function linesAt([name = "", ...rest]: readonly string[], tail: string, members: readonly Line[]): Line[] {
  if (rest.length > 0) return block(`namespace ${name}`, linesAt(rest, tail, members));
  return block(name === "default" ? `export default interface ${DEFAULT}${tail}` : `interface ${name}${tail}`, members);
}

/**
 * Declares the library's containers for the types of `$addTo` and `$add`. The key is made from the containers' member
 * names, so two outputs that declare the same list do not conflict.
 */
function containerBlocks({ library: { dialect } }: NamedLibrary): string[][] {
  if (!dialect.containers) return [];
  const key = dialect.containers.map(({ add, remove, children }) => `${add} ${remove} ${children}`).join(", ");
  const kinds = dialect.containers.map(({ add, remove, children }) => JSON.stringify({ add, remove, children }));
  const merged = block("interface Containers", [`${quote(key)}: [${kinds.join(", ")}];`]);
  return [block(`declare module "fluent-extensions/extend"`, merged)];
}

/** Prints `extend.d.ts`, which adds the methods to the library's classes by declaration merging. */
export function printExtendDeclarations({ named, all, exportNames, imports }: Extensions): Printed {
  // Inside `declare module "three"`, an export of three.js would shadow an import of this file with the same name.
  const taken = new Set(exportNames);
  const [core, extend] = [uniqueName(taken, "core"), uniqueName(taken, "extend")];
  const spelling = createSpelling(named, taken, core);
  const reexports: Line[] = [];
  const reexported: Line[] = [];
  const modules = new Map<string | undefined, Line[][]>();
  const merged = [...declaredMethods(all)].sort(([a], [b]) => compare(a.named?.label ?? "", b.named?.label ?? ""));
  for (const [{ named: type, merges }, declared] of merged) {
    if (!type) continue;
    const lines = stepLines(named, type, declared, core);
    const parameters = parametersOf(type.type, lines);
    const members = spellLines(lines, spelling.withNames(parameters));
    const tail = (parameters.length > 0 ? `<${parameters.join(", ")}>` : "") + heritageOf(declared, extend);
    for (const { module, path, isReexported } of merges) {
      if (isReexported) {
        const name = uniqueName(taken, `$${identifierPart(type.label)}`);
        reexports.push(...ofType(type.type, [`export type { ${path[0]} as ${name} } from ${quote(module ?? "")};`]));
        reexported.push(...ofType(type.type, linesAt([name], tail, members)));
      } else {
        if (!modules.has(module)) modules.set(module, []);
        modules.get(module)?.push(ofType(type.type, linesAt(path, tail, members)));
      }
    }
  }

  const sorted = [...modules].sort(([a = ""], [b = ""]) => compare(a, b));
  // The copied types are exported so that a user's declaration files can name them, as the core's types are.
  const copies = spelling
    .copies()
    .map((lines) => lines.map((line) => (typeof line === "string" ? line : { ...line, text: `export ${line.text}` })));
  return printedOf([
    [
      ...spelling.preamble(`import type * as ${extend} from "fluent-extensions/extend";`),
      ...imports.map((specifier) => `import ${quote(specifier)};`),
      // Each augmented module is imported, since a `declare module` block alone does not load it into the program.
      ...sorted.flatMap(([module]) => (module === undefined ? [] : `import type {} from ${quote(module)};`)),
    ],
    ...containerBlocks(named),
    // Re-exported classes are augmented first. Augmenting an `export =` module makes the compiler clone its classes,
    // and a later merge through a re-export would go to a second clone, which the library's own types do not see.
    ...(reexports.length > 0 ? [reexports, block(`declare module "./extend.js"`, reexported)] : []),
    ...sorted.map(([module, interfaces]) =>
      block(module === undefined ? "declare global" : `declare module ${quote(module)}`, interfaces.flat()).map(
        (line) => (typeof line === "string" ? { text: line, origin: { module } } : line),
      ),
    ),
    ...copies,
    [`export type * from "fluent-extensions/extend-types";`],
  ]);
}
