import { type Code, compare, memberName, quote, withArguments } from "../../model/code.js";
import type { Place } from "../../model/extend/family.js";
import { type Extensions, VERBS } from "../../name/extend/name-extensions.js";
import type { NamedLibrary } from "../../name/name-library.js";
import { HEADER } from "../header.js";
import { block, memberLines } from "../members.js";
import { createSpelling } from "../spelling.js";
import { parameterSymbols } from "../type-parameters.js";
import { layOutMerges, type Merged } from "./layout.js";
import { EXTEND, withinClass } from "./within-class.js";

/** A default export merges under any name. This one hides nothing. */
const DEFAULT = "$Default";

function membersOf(named: NamedLibrary, { type, steps, overriding }: Merged): Code[] {
  const rewritten = withinClass(type, steps);
  return steps
    .toSorted(compare)
    .flatMap((name) => [
      ...memberLines(named, rewritten, [name]),
      ...(overriding.has(name) ? [`${memberName(name)}(this: never, ...args: never[]): this;`] : []),
    ]);
}

/** Constraints and defaults may be left out, and so may the last parameters. The less is said, the more versions fit. */
function parametersOf({ type: { type } }: Merged, members: readonly Code[]): string[] {
  const symbols = parameterSymbols(type.typeParameters);
  const last = type.typeParameters.findLastIndex(
    (parameter, index) => !parameter.default || members.some((line) => line.includes(symbols[index] ?? "")),
  );
  return type.typeParameters.slice(0, last + 1).map(({ name }) => name);
}

function heritageOf({ verbs }: Merged): string {
  if (verbs.length === 0) return "";
  if (verbs.length === VERBS.length) return ` extends ${EXTEND}.Verbs`;
  return ` extends globalThis.Pick<${EXTEND}.Verbs, ${verbs.map(quote).join(" | ")}>`;
}

function linesAt([name = "", ...rest]: Place["path"], head: (name: string) => string, members: string[]): string[] {
  if (rest.length > 0) return block(`namespace ${name}`, linesAt(rest, head, members)).split("\n");
  return block(name === "default" ? `export default ${head(DEFAULT)}` : head(name), members).split("\n");
}

/** Two outputs with the same containers declare the same property, which merges. */
function containerBlocks({ library: { dialect } }: NamedLibrary): string[] {
  if (!dialect.containers) return [];
  const key = dialect.containers.map(({ add, remove, children }) => `${add} ${remove} ${children}`).join(", ");
  const kinds = dialect.containers.map(({ add, remove, children }) => JSON.stringify({ add, remove, children }));
  const merged = block("interface Containers", [`${quote(key)}: [${kinds.join(", ")}];`]);
  return [block(`declare module "fluent-extensions/extend"`, merged.split("\n"))];
}

/** `extend.d.ts` */
export function printExtendDeclarations({ named, types, family }: Extensions): string {
  const spelling = createSpelling(named, new Set([...family.exportNames, "core", EXTEND]));
  const modules = new Map<string | undefined, string[]>();
  for (const merged of layOutMerges(types).sort((a, b) => compare(a.type.label, b.type.label))) {
    const codes = membersOf(named, merged);
    const parameters = parametersOf(merged, codes);
    const members = codes.map(spelling.within(parameters));
    const head = (name: string): string => `interface ${withArguments(name, parameters)}${heritageOf(merged)}`;
    for (const { module, path } of merged.extended.relative.merges) {
      modules.set(module, (modules.get(module) ?? []).concat(linesAt(path, head, members)));
    }
  }

  const sorted = [...modules].sort(([a = ""], [b = ""]) => compare(a, b));
  const top = [
    HEADER,
    ...named.library.directives.map(({ kind, value }) => `/// <reference ${kind}=${quote(value)} />`),
    `import type * as ${EXTEND} from "fluent-extensions/extend";`,
    `import type * as core from "fluent-extensions/runtime";`,
    ...spelling.imports(),
    // A `declare module` block does not bring its module into the program.
    ...sorted.flatMap(([module]) => (module === undefined ? [] : `import type {} from ${quote(module)};`)),
  ];
  const blocks = sorted.map(([module, lines]) =>
    block(module === undefined ? "declare global" : `declare module ${quote(module)}`, lines),
  );
  return `${[top.join("\n"), ...containerBlocks(named), ...blocks, "export {};"].join("\n\n")}\n`;
}
