import MagicString from "magic-string";
import type { Module } from "../read/module.js";
import type { Plan } from "../read/plan.js";
import { printChain } from "./chain.js";
import type { Printer } from "./context.js";
import { Helpers, type Specifiers } from "./helpers.js";
import { printImport, redirectImport } from "./imports.js";
import { Temporaries } from "./temporaries.js";

export function unusedPrefix(code: string): string {
  let prefix = "_af";
  while (code.includes(prefix)) prefix += "_";
  return prefix;
}

export async function printModule(
  module: Module,
  { chains, imports }: Plan,
  specifiers: Specifiers,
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

  const callees = new Set(chains.flatMap(({ root }) => (root.type === "CallExpression" ? [root.callee] : [])));
  const shared = [...(await printer.helpers.imports(specifiers)), printer.temporaries.declare(text)];
  for (const planned of imports) {
    const own = planned.isRedirected ? redirectImport(printer, planned, await specifiers.compact(planned.library)) : [];
    printImport(printer, planned, callees, [...own, ...shared.splice(0)]);
  }
  return text.append(printer.helpers.functions());
}
