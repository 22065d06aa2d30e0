import { ts } from "ts-morph";
import { resolvesAsNode } from "../../inputs/files/module-format.js";
import type { Source } from "../../inputs/source.js";

/**
 * The module specifier of a default import or re-export: `"m"` in `import X from "m"` or `export { default } from "m"`.
 */
function defaultImportOf(node: ts.Node): ts.Expression | undefined {
  if (ts.isImportClause(node)) return node.parent.moduleSpecifier;
  if (!ts.isImportSpecifier(node) && !ts.isExportSpecifier(node)) return undefined;
  if ((node.propertyName ?? node.name).text !== "default") return undefined;
  return (ts.isImportSpecifier(node) ? node.parent.parent.parent : node.parent.parent).moduleSpecifier;
}

/**
 * Whether an export that was meant to be a class is a whole CommonJS module under the project's module setting. In
 * Node, `import Delta from "delta"` gives an ES module all of `module.exports`, so the class is `Delta.default`.
 */
export function isWholeCommonJsModule(source: Source, exported: ts.Symbol): boolean {
  if (!resolvesAsNode(source.tsconfig?.options)) return false;
  const checker = source.program.getTypeChecker();
  const aliases = new Set([exported]);
  for (const alias of aliases) {
    const [node] = alias.declarations ?? [];
    if (!node || !(alias.flags & ts.SymbolFlags.Alias)) break;
    const specifier = defaultImportOf(node);
    const module = specifier && checker.getSymbolAtLocation(specifier);
    const file = module?.declarations?.find(ts.isSourceFile);
    const hasDefault = module?.exports?.has(ts.InternalSymbolName.Default);
    if (file && hasDefault && source.isCommonJs(file) && !source.isCommonJs(node.getSourceFile())) return true;
    aliases.add(checker.getImmediateAliasedSymbol(alias) ?? alias);
  }
  return false;
}
