import { isIdentifier } from "fluent-extensions/definitions";
import { ts } from "ts-morph";
import { compare } from "../../model/code.js";
import { exportsByName } from "./internals.js";

/**
 * A module's exports under the names that an importer uses, sorted, with the default export last. `symbol.name` is not
 * reliable for this: after a `declare module` block merges into a renamed export, it can be `default`.
 */
export function namedExports(checker: ts.TypeChecker, module: ts.Symbol): { name: string; child: ts.Symbol }[] {
  return Array.from(exportsByName(checker, module), ([name, child]) => ({ name, child }))
    .filter(({ name, child }) => isIdentifier(name) && !(child.flags & ts.SymbolFlags.ClassMember))
    .sort((a, b) => Number(a.name === "default") - Number(b.name === "default") || compare(a.name, b.name));
}

/** Follows an import or a re-export to the symbol that it refers to. */
export function resolveAlias(checker: ts.TypeChecker, symbol: ts.Symbol): ts.Symbol {
  const isAlias = symbol.flags & ts.SymbolFlags.Alias && !(symbol.flags & ts.SymbolFlags.Type);
  return checker.getMergedSymbol(isAlias ? checker.getAliasedSymbol(symbol) : symbol);
}
