// Finds each class's constructor, and the name under which an interface merges with it. The two can differ: a class
// may be exported as a type alone, and its constructor as a constant.
import { ts } from "ts-morph";
import type { ExportPath } from "../../model/code.js";
import { namedExports, resolveAlias } from "../compiler/exports.js";
import { moduleValue } from "../compiler/internals.js";
import { classOf } from "../compiler/symbols.js";
import type { Context } from "../context.js";

export interface ClassExports {
  readonly constructors: Map<ts.Symbol, ExportPath[]>;
  readonly merges: Map<ts.Symbol, ExportPath[]>;
  readonly exportNames: Set<string>;
}

interface Export extends ExportPath {
  readonly symbol: ts.Symbol;
  readonly hasValue: boolean;
  readonly canMerge: boolean;
}

/** The class or interface whose instances a value constructs, if it is that type's own constructor. */
export function constructedBy(checker: ts.TypeChecker, value: ts.Symbol): ts.Symbol | undefined {
  if (value.flags & ts.SymbolFlags.Class) return value;
  if (!(value.flags & ts.SymbolFlags.Variable)) return undefined;
  const type = checker.getTypeOfSymbol(value);
  const prototype = checker.getPropertyOfType(type, "prototype");
  const instance = prototype && classOf(checker.getTypeOfSymbol(prototype))?.symbol;
  const symbol = instance && checker.getMergedSymbol(instance);
  if (!symbol || symbol.flags & ts.SymbolFlags.Class) return symbol;
  // Many things can construct one interface. Only its namesake, and what is declared as that, is sure to be its own.
  return symbol.flags & ts.SymbolFlags.Variable && checker.getTypeOfSymbol(symbol) === type ? symbol : undefined;
}

/** Whether a declaration under this export's name joins the export, and leaves it one type. */
function merges(checker: ts.TypeChecker, { symbol: parent, path }: Export, child: ts.Symbol, name: string): boolean {
  const target = resolveAlias(checker, child);
  // Through an alias the compiler merges into a copy, and `instanceof` does not follow to the copy of a copy.
  const isCopied = target === parent || (target.flags & ts.SymbolFlags.Transient) !== 0;
  if (isCopied && child.flags & ts.SymbolFlags.Alias) return false;
  // It follows `export *` only at the top. Further down, a new declaration would hide the export.
  return (
    path.length === 0 || (!path.includes("default") && parent.exports?.has(ts.escapeLeadingUnderscores(name)) === true)
  );
}

function exportsOf(checker: ts.TypeChecker, parent: Export): Export[] {
  const value = checker.getTypeOfSymbol(parent.symbol);
  return namedExports(checker, parent.symbol).map(({ name, child }) => ({
    module: parent.module,
    path: [...parent.path, name],
    symbol: resolveAlias(checker, child),
    // What is exported with `export type` is no property of the module.
    hasValue: parent.hasValue && checker.getPropertyOfType(value, name) !== undefined,
    canMerge: parent.canMerge && merges(checker, parent, child, name),
  }));
}

/** Every public name, and not only the first of each symbol. Shorter ones come first. */
function allExports({ checker, names, source }: Context): Export[] {
  const modules = source.entries.flatMap(({ specifier: module, symbol }): Export[] => {
    const value = resolveAlias(checker, moduleValue(checker, symbol));
    const members = exportsOf(checker, { module, path: [], symbol: value, hasValue: true, canMerge: true });
    // What a module assigns with `export =` has no name in that module's scope.
    const assigned = { module, path: ["default"], symbol: value, hasValue: true, canMerge: false };
    return value === resolveAlias(checker, symbol) ? members : [...members, assigned];
  });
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

export function findExports(context: Context): ClassExports {
  const found: ClassExports = { constructors: new Map(), merges: new Map(), exportNames: new Set() };
  for (const { symbol, module, path, hasValue, canMerge } of allExports(context)) {
    const note = (map: Map<ts.Symbol, ExportPath[]>, key: ts.Symbol): unknown =>
      map.set(key, [...(map.get(key) ?? []), { module, path }]);
    const constructed = hasValue ? constructedBy(context.checker, symbol) : undefined;
    if (constructed) note(found.constructors, constructed);
    if (canMerge && symbol.flags & (ts.SymbolFlags.Class | ts.SymbolFlags.Interface)) note(found.merges, symbol);
    if (module !== undefined || path.length > 1) found.exportNames.add(path.at(-1) ?? "");
  }
  return found;
}
