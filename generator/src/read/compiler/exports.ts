import { isIdentifier } from "fluent-extensions/definitions";
import { ts } from "ts-morph";
import { compare } from "../../model/code.js";

/**
 * A module's exports under the names that an importer uses, sorted, with the default export last.
 * Once a `declare module` block has merged into a renamed or
 * default export, the export's symbol has the name of the class instead.
 */
export function namedExports(checker: ts.TypeChecker, module: ts.Symbol): { name: string; child: ts.Symbol }[] {
  const keys = new Map(Array.from(module.exports ?? [], ([key, child]) => [child, ts.unescapeLeadingUnderscores(key)]));
  return checker
    .getExportsOfModule(module)
    .map((child) => ({ name: keys.get(child) ?? child.name, child }))
    .filter(({ name, child }) => isIdentifier(name) && !(child.flags & ts.SymbolFlags.ClassMember))
    .sort((a, b) => Number(a.name === "default") - Number(b.name === "default") || compare(a.name, b.name));
}

/** What an export or an import stands for. */
export function resolveAlias(checker: ts.TypeChecker, symbol: ts.Symbol): ts.Symbol {
  const isAlias = symbol.flags & ts.SymbolFlags.Alias && !(symbol.flags & ts.SymbolFlags.Type);
  return checker.getMergedSymbol(isAlias ? checker.getAliasedSymbol(symbol) : symbol);
}
