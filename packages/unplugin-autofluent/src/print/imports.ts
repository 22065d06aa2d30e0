import type { Node } from "oxc-parser";
import { aliasOf } from "../read/bindings.js";
import type { PlannedImport } from "../read/plan.js";
import { nameOf, usageOf } from "../read/syntax.js";
import type { Printer } from "./context.js";

/** The variables that a pattern declares, unless it does more than name members. */
function namesIn(pattern: Node): Node[] | undefined {
  if (pattern.type === "Identifier") return [pattern];
  if (pattern.type !== "ObjectPattern" || pattern.properties.length === 0) return undefined;
  const names = pattern.properties.map((item) =>
    item.type === "Property" && !item.computed ? namesIn(item.value) : undefined,
  );
  return names.every((each) => each !== undefined) ? names.flat() : undefined;
}

/**
 * Whether only compiled chains needed a use of an import. If they did so through a constant, as with
 * `const { fluent } = all`, that is removed, since a bundler would keep the whole package for it.
 */
function retire(printer: Printer, use: Node, callees: ReadonlySet<Node>): boolean {
  const { module, text, helpers } = printer;
  const { node, parent } = usageOf(module, use);
  if (callees.has(node)) return true;
  if (parent.type === "MemberExpression" && parent.object === node) return retire(printer, parent, callees);
  const alias = aliasOf(module, use);
  const uses = alias && namesIn(alias.id)?.map((name) => module.usesOf(module.variableOf(name)));
  if (!alias || !uses || uses.some(({ length }) => length === 0)) return false;
  const isRetired = uses
    .flat()
    .map((each) => retire(printer, each, callees))
    .every(Boolean);
  if (isRetired) text.update(alias.start, alias.end, `${helpers.unused()} = void 0`);
  return isRetired;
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
  printer: Printer,
  { declaration, library }: PlannedImport,
  callees: ReadonlySet<Node>,
  statements: readonly string[],
): void {
  const { module, text } = printer;
  const { start, end, source, specifiers } = declaration;
  const uses = specifiers.flatMap(({ local }) => module.usesOf(module.variableOf(local)));
  const isUnused = uses.map((use) => retire(printer, use, callees)).every(Boolean);
  // A TypeScript compiler drops an unused import, and with it the side effects of a module that re-exports `fluent`.
  const effects = library.indirect ? [`import ${JSON.stringify(source.value)};`] : [];
  const added = [...effects, ...statements].filter(Boolean).join(" ");
  // Its other exports may have uses that the source does not show, as a JSX factory has.
  if (!library.indirect && isUnused) text.update(start, end, added || ";");
  else text.appendLeft(end, `${module.code[end - 1] === ";" ? "" : ";"}${added}`);
}
