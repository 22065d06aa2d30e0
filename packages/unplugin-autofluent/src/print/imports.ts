import type { ImportDeclaration, Node } from "oxc-parser";
import type { Module } from "../read/module.js";
import type { PlannedImport } from "../read/plan.js";
import { nameOf } from "../read/syntax.js";
import type { Printer } from "./context.js";

/** Whether compiled chains were the only users of everything that a declaration imports. */
function isFullyCompiled(module: Module, { specifiers }: ImportDeclaration, callees: ReadonlySet<Node>): boolean {
  const isCompiled = (node: Node): boolean =>
    callees.has(node) || (node.type !== "Program" && isCompiled(module.parentOf(node)));
  return specifiers.every(({ local }) => module.usesOf(module.variableOf(local)).every(isCompiled));
}

/** Has a declaration take its `fluent` from `compact`, and returns any imports that this adds. */
export function redirectImport(
  { text, helpers }: Printer,
  { declaration, library }: PlannedImport,
  compact: string,
): string[] {
  const { source, specifiers } = declaration;
  if (!library.indirect) {
    text.update(source.start, source.end, JSON.stringify(compact));
    return [];
  }
  return specifiers.flatMap((specifier) => {
    if (specifier.type !== "ImportSpecifier" || nameOf(specifier.imported, false) !== "fluent") return [];
    text.update(specifier.start, specifier.end, `fluent as ${helpers.unused()}`);
    return `import { fluent as ${specifier.local.name} } from ${JSON.stringify(compact)};`;
  });
}

/** Puts `statements` after a declaration, or in its place if only the calls of `callees` used it. */
export function printImport(
  { module, text }: Printer,
  { declaration, library }: PlannedImport,
  callees: ReadonlySet<Node>,
  statements: readonly string[],
): void {
  const { start, end, source } = declaration;
  // A TypeScript compiler drops an unused import, and with it the side effects of a module that re-exports `fluent`.
  const effects = library.indirect ? [`import ${JSON.stringify(source.value)};`] : [];
  const added = [...effects, ...statements].filter(Boolean).join(" ");
  // Its other exports may have uses that the source does not show, as a JSX factory has.
  if (!library.indirect && isFullyCompiled(module, declaration, callees)) text.update(start, end, added || ";");
  else text.appendLeft(end, `${module.code[end - 1] === ";" ? "" : ";"}${added}`);
}
