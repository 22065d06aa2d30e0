// Finds, for each class, the module and exported name through which `extend.d.ts` can augment it.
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
 * Whether augmenting an export would shadow a global that its module uses. After `export { Map$1 as Map }`, adding an
 * `interface Map` to the module would turn its own uses of the global `Map` into uses of the class.
 */
function hidesGlobal({ checker, source }: Context, { module, path: [name = ""], symbol }: Export): boolean {
  const global = checker.resolveName(name, undefined, ts.SymbolFlags.Type | ts.SymbolFlags.Value, false);
  if (!global || global === symbol) return false;
  const scopes = source.entries.find(({ specifier }) => specifier === module)?.symbol.declarations ?? [];
  return scopes.some((scope) => mentions(checker, scope, global));
}

/** The exports of the file that declares a class, if the package lets that file be imported. */
function exportsBeside({ checker, source }: Context, symbol: ts.Symbol): Export[] {
  const file = symbol.valueDeclaration?.getSourceFile();
  const [specifier, module] = file ? [source.specifierOf(file), checker.getSymbolAtLocation(file)] : [];
  return specifier && module ? exportsOfModule(checker, specifier, module) : [];
}

/**
 * Returns a function that finds where to augment a class. It tries the inputs' exports, and then, if the class is to
 * get methods of its own (`isWanted`), the file that declares the class.
 */
export function mergeFinder(context: Context, exports: readonly Export[], mayImport: MayImport) {
  const bySymbol = new Map<ts.Symbol, Export[]>();
  for (const each of exports) bySymbol.set(each.symbol, [...(bySymbol.get(each.symbol) ?? []), each]);

  function choose(symbol: ts.Symbol, names: readonly Export[], isWanted: boolean): Merge | undefined {
    const sorted = [...names.filter(({ module }) => mayImport(module)), ...names];
    const direct = sorted.find((each) => each.canMerge && !hidesGlobal(context, each));
    if (direct) return { module: direct.module, path: direct.path };
    // If no export can be augmented directly, the output re-exports the class and augments that name, which shadows
    // nothing in the class's module.
    const top = sorted.find(({ module, path }) => module !== undefined && path.length === 1);
    const canReexport = top && !isCopy(symbol) && (isWanted || top.canMerge);
    return canReexport ? { module: top.module, path: top.path, isReexported: true } : undefined;
  }

  return (symbol: ts.Symbol, isWanted: boolean): Merge | undefined => {
    if (!(symbol.flags & (ts.SymbolFlags.Class | ts.SymbolFlags.Interface))) return undefined;
    const found = choose(symbol, bySymbol.get(symbol) ?? [], isWanted);
    if (found || !isWanted) return found;
    const beside = exportsBeside(context, symbol).filter((each) => each.symbol === symbol);
    // `hidesGlobal` searches only the inputs, and the class's own file is not an input. So the class is augmented
    // through a re-export, which cannot hide a global.
    return choose(
      symbol,
      beside.map((each) => ({ ...each, canMerge: false })),
      isWanted,
    );
  };
}
