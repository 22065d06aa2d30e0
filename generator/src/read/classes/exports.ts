// Every name that the inputs export. A class can have several, and they differ in what they are good for.
import { ts } from "ts-morph";
import type { ExportPath } from "../../model/code.js";
import { namedExports, resolveAlias } from "../compiler/exports.js";
import { moduleValue } from "../compiler/internals.js";
import type { Context } from "../context.js";

export interface Export extends ExportPath {
  readonly symbol: ts.Symbol;
  /** Whether the name is there at run time. */
  readonly hasValue: boolean;
  /** Whether an interface that is declared under this name joins the export, and leaves it one type. */
  readonly canMerge: boolean;
}

/** A symbol that the compiler has merged already. Through an alias it would merge into a copy of that copy. */
export const isCopy = ({ flags }: ts.Symbol): boolean => (flags & ts.SymbolFlags.Transient) !== 0;

function canMergeInto(checker: ts.TypeChecker, parent: Export, child: ts.Symbol, name: string): boolean {
  const target = resolveAlias(checker, child);
  // `instanceof` does not follow to the copy of a copy.
  if (child.flags & ts.SymbolFlags.Alias && (target === parent.symbol || isCopy(target))) return false;
  if (parent.path.length === 0) return true;
  // The compiler follows `export *` only at the top. Further down, a new declaration would hide the export.
  return !parent.path.includes("default") && parent.symbol.exports?.has(ts.escapeLeadingUnderscores(name)) === true;
}

/** `export declare class` in a package's `.ts` file compiles to nothing. */
function isErased({ valueDeclaration: node }: ts.Symbol): boolean {
  const file = node?.getSourceFile();
  if (!node || !file || file.isDeclarationFile || !file.fileName.includes("/node_modules/")) return false;
  return (ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Ambient) !== 0;
}

function exportsOf(checker: ts.TypeChecker, parent: Export): Export[] {
  const value = checker.getTypeOfSymbol(parent.symbol);
  return namedExports(checker, parent.symbol).map(({ name, child }) => {
    const symbol = resolveAlias(checker, child);
    return {
      module: parent.module,
      path: [...parent.path, name],
      symbol,
      // What is exported with `export type` is no property of the module.
      hasValue: parent.hasValue && checker.getPropertyOfType(value, name) !== undefined && !isErased(symbol),
      canMerge: parent.canMerge && canMergeInto(checker, parent, child, name),
    };
  });
}

export function exportsOfModule(checker: ts.TypeChecker, module: string, symbol: ts.Symbol): Export[] {
  const value = resolveAlias(checker, moduleValue(checker, symbol));
  const members = exportsOf(checker, { module, path: [], symbol: value, hasValue: true, canMerge: true });
  // What a module assigns with `export =` has no name in that module's scope.
  const assigned = { module, path: ["default"], symbol: value, hasValue: true, canMerge: false };
  return value === resolveAlias(checker, symbol) ? members : [...members, assigned];
}

/** Shorter names come first. */
export function allExports({ checker, names, source }: Context): Export[] {
  const modules = source.entries.flatMap(({ specifier, symbol }) => exportsOfModule(checker, specifier, symbol));
  const globals = names.own.filter(({ module, path }) => module === undefined && path.length === 1);
  const all = [...modules, ...globals.map((name) => ({ ...name, hasValue: true, canMerge: true }))];
  const opened = new Set(source.entries.map(({ symbol }) => resolveAlias(checker, moduleValue(checker, symbol))));
  for (const found of all) {
    if (!(found.symbol.flags & ts.SymbolFlags.Namespace) || opened.has(found.symbol)) continue;
    opened.add(found.symbol);
    all.push(...exportsOf(checker, found));
  }
  return all;
}
