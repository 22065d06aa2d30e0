// Finds the name under which an interface merges with each class.
import { ts } from "ts-morph";
import type { Merge } from "../../model/library.js";
import { resolveAlias } from "../compiler/exports.js";
import type { Context } from "../context.js";
import { type Export, exportsOfModule, isCopy } from "./exports.js";
import type { MayImport } from "./imports.js";

function mentions(checker: ts.TypeChecker, node: ts.Node, symbol: ts.Symbol): boolean {
  if (!ts.isIdentifier(node)) return node.forEachChild((child) => mentions(checker, child, symbol)) ?? false;
  const found = node.text === symbol.name ? checker.getSymbolAtLocation(node) : undefined;
  return found !== undefined && resolveAlias(checker, found) === symbol;
}

/**
 * A merge brings an export's name into its module's scope. After `export { Map$1 as Map }`, the module's own uses of
 * the global `Map` would then mean the class.
 */
function hidesGlobal({ checker, source }: Context, { module, path: [name = ""], symbol }: Export): boolean {
  const global = checker.resolveName(name, undefined, ts.SymbolFlags.Type | ts.SymbolFlags.Value, false);
  if (!global || global === symbol) return false;
  const scopes = source.entries.find(({ specifier }) => specifier === module)?.symbol.declarations ?? [];
  return scopes.some((scope) => mentions(checker, scope, global));
}

/** The exports of the file that declares a class, where that is no input but can be imported. */
function exportsBeside({ checker, source }: Context, symbol: ts.Symbol): Export[] {
  const file = symbol.valueDeclaration?.getSourceFile();
  const [specifier, module] = file ? [source.specifierOf(file), checker.getSymbolAtLocation(file)] : [];
  return specifier && module ? exportsOfModule(checker, specifier, module) : [];
}

/** The returned function looks beyond the inputs' exports only for a class that `isWanted`. */
export function mergeFinder(context: Context, exports: readonly Export[], mayImport: MayImport) {
  const bySymbol = new Map<ts.Symbol, Export[]>();
  for (const each of exports) bySymbol.set(each.symbol, [...(bySymbol.get(each.symbol) ?? []), each]);

  function choose(symbol: ts.Symbol, names: readonly Export[], isWanted: boolean): Merge | undefined {
    const sorted = [...names.filter(({ module }) => mayImport(module)), ...names];
    const direct = sorted.find((each) => each.canMerge && !hidesGlobal(context, each));
    if (direct) return { module: direct.module, path: direct.path };
    // A merge into a re-export reaches the class too, and changes nothing else in the class's own module.
    const top = sorted.find(({ module, path }) => module !== undefined && path.length === 1);
    const canReexport = top && !isCopy(symbol) && (isWanted || top.canMerge);
    return canReexport ? { module: top.module, path: top.path, isReexported: true } : undefined;
  }

  return (symbol: ts.Symbol, isWanted: boolean): Merge | undefined => {
    if (!(symbol.flags & (ts.SymbolFlags.Class | ts.SymbolFlags.Interface))) return undefined;
    const found = choose(symbol, bySymbol.get(symbol) ?? [], isWanted);
    if (found || !isWanted) return found;
    const beside = exportsBeside(context, symbol).filter((each) => each.symbol === symbol);
    // The file is no input, so what it mentions has not been looked at. A re-export is safe whatever that is.
    return choose(
      symbol,
      beside.map((each) => ({ ...each, canMerge: false })),
      isWanted,
    );
  };
}
