// Lists every name that the inputs export. A class can have several names: one may give its constructor at run time,
// and another may allow declaration merging.
import { ts } from "ts-morph";
import type { ExportPath } from "../../model/code.js";
import { namedExports, resolveAlias } from "../compiler/exports.js";
import { moduleValue } from "../compiler/internals.js";
import type { Context } from "../context.js";

export interface Export extends ExportPath {
  readonly symbol: ts.Symbol;
  /** Whether the export exists at run time, unlike one made with `export type`. */
  readonly hasValue: boolean;
  /** Whether an interface with this name, in a `declare module` block, would add its members to the exported type. */
  readonly canMerge: boolean;
}

/**
 * Whether a symbol is a clone that the compiler made when it merged declarations. Augmenting it through a re-export
 * would make a second clone, and leave the program with two types for one class.
 */
export const isCopy = ({ flags }: ts.Symbol): boolean => (flags & ts.SymbolFlags.Transient) !== 0;

function canMergeInto(checker: ts.TypeChecker, parent: Export, child: ts.Symbol, name: string): boolean {
  const target = resolveAlias(checker, child);
  // Merging through such an alias would clone the class again, and `instanceof` would narrow to the old type.
  if (child.flags & ts.SymbolFlags.Alias && (target === parent.symbol || isCopy(target))) return false;
  if (parent.path.length === 0) return true;
  // Augmentation follows `export *` only at a module's top level. In a namespace it would shadow a re-exported class.
  return !parent.path.includes("default") && parent.symbol.exports?.has(ts.escapeLeadingUnderscores(name)) === true;
}

/** Whether a package's `.ts` file has the symbol as an `export declare class`, for which no JavaScript is emitted. */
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
      // A name exported with `export type` is not among the properties of the module's value.
      hasValue: parent.hasValue && checker.getPropertyOfType(value, name) !== undefined && !isErased(symbol),
      canMerge: parent.canMerge && canMergeInto(checker, parent, child, name),
    };
  });
}

export function exportsOfModule(checker: ts.TypeChecker, module: string, symbol: ts.Symbol): Export[] {
  const value = resolveAlias(checker, moduleValue(checker, symbol));
  const members = exportsOf(checker, { module, path: [], symbol: value, hasValue: true, canMerge: true });
  // `declare module` can add only to a module's named exports, so a class that is exported with `export =` cannot be
  // augmented directly.
  const assigned = { module, path: ["default"], symbol: value, hasValue: true, canMerge: false };
  return value === resolveAlias(checker, symbol) ? members : [...members, assigned];
}

/** Lists the exports of the inputs' modules, their globals, and the members of their namespaces, outermost first. */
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
