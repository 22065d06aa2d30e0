import MagicString from "magic-string";
import type { ImportDeclaration, Node } from "oxc-parser";
import type { Library } from "../libraries/find-library.js";
import type { Entries } from "../read/entries.js";
import type { Module } from "../read/module.js";
import type { Plan } from "../read/plan.js";
import { printChain } from "./chain.js";
import type { Printer } from "./context.js";
import { Helpers } from "./helpers.js";
import { Temporaries } from "./temporaries.js";

function unusedPrefix(code: string): string {
  let prefix = "_af";
  while (code.includes(prefix)) prefix += "_";
  return prefix;
}

/** Whether compiled chains were the only users of everything that a declaration imports. */
function isFullyCompiled(module: Module, { specifiers }: ImportDeclaration, callees: ReadonlySet<Node>): boolean {
  const isCompiled = (node: Node): boolean =>
    callees.has(node) || (node.type !== "Program" && isCompiled(module.parentOf(node)));
  return specifiers.every(({ local }) => module.usesOf(module.variableOf(local)).every(isCompiled));
}

export async function printModule(
  module: Module,
  { calls }: Entries,
  { chains }: Plan,
  specifierOf: (library: Library) => Promise<string>,
): Promise<MagicString> {
  const text = new MagicString(module.code);
  const prefix = unusedPrefix(module.code);
  const printer: Printer = {
    module,
    text,
    helpers: new Helpers(prefix),
    temporaries: new Temporaries(module, prefix),
    chains: new Set(chains.map(({ node }) => node)),
    substitutes: new Map(),
  };
  for (const chain of chains) printChain(printer, chain);

  const roots = new Set(chains.map(({ root }) => root));
  const compiled = calls.filter(({ call }) => roots.has(call));
  const callees = new Set(compiled.map(({ call }) => call.callee));
  const shared = [...(await printer.helpers.declare(specifierOf)), printer.temporaries.declare(text)];
  for (const [declaration, library] of new Map(compiled.map((entry) => [entry.declaration, entry.library]))) {
    const { start, end, source } = declaration;
    // A TypeScript compiler drops an unused import, and with it the side effects of a module that re-exports `fluent`.
    const effects = library.indirect ? [`import ${JSON.stringify(source.value)};`] : [];
    const added = [...effects, ...shared.splice(0)].filter(Boolean).join(" ");
    // Its other exports may have uses that the source does not show, as a JSX factory has.
    if (!library.indirect && isFullyCompiled(module, declaration, callees)) text.update(start, end, added || ";");
    else text.appendLeft(end, `${module.code[end - 1] === ";" ? "" : ";"}${added}`);
  }
  return text;
}
