import MagicString from "magic-string";
import type { Node } from "oxc-parser";
import { Helpers, type Specifiers } from "../../print/helpers.js";
import { unusedPrefix } from "../../print/module.js";
import { Temporaries } from "../../print/temporaries.js";
import type { Module } from "../../read/module.js";
import type { Extensions } from "../extensions.js";
import type { ExtensionCall } from "../read/calls.js";
import type { ExtendImport } from "../read/imports.js";
import { printCalls } from "./calls.js";

export interface ExtensionPlan {
  readonly extensions: Extensions;
  readonly calls: readonly ExtensionCall[];
  readonly imports: readonly ExtendImport[];
  readonly isCommonJs: boolean;
}

/** What stands for an import of a module that does nothing and exports nothing. None starts with a parenthesis. */
function emptied({ type }: Node): string {
  if (type === "ImportExpression") return "globalThis.Promise.resolve({})";
  // `export {}` keeps the file an ES module.
  return type === "CallExpression" ? "globalThis.Object()" : "export {};";
}

/** Puts statements first in a module, after its directives, and keeps its lines where they are. */
function insertFirst({ program }: Module, text: MagicString, statements: string): void {
  const directive = program.body.findLast((statement) => "directive" in statement && statement.directive);
  if (directive) text.appendLeft(directive.end, `; ${statements}`);
  else text.prependLeft(program.hashbang ? text.original.indexOf("\n") + 1 : 0, statements);
}

export async function printExtensionModule(
  module: Module,
  { extensions, calls, imports, isCommonJs }: ExtensionPlan,
  specifiers: Specifiers,
): Promise<MagicString> {
  const text = new MagicString(module.code);
  const prefix = unusedPrefix(module.code);
  const [helpers, temporaries] = [new Helpers(prefix), new Temporaries(module, prefix)];
  for (const { node } of imports) text.update(node.start, node.end, emptied(node));
  printCalls({ module, text, helpers, temporaries, extensions }, calls);

  const first = [...(await helpers.imports(specifiers, isCommonJs)), temporaries.declare(text)].join("");
  if (first) insertFirst(module, text, first);
  return text.append(helpers.functions());
}
