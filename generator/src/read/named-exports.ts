import { ts } from "ts-morph";

/**
 * A module's exports under the names that an importer uses. Once a `declare module` block has merged into a renamed or
 * default export, the export's symbol has the name of the class instead.
 */
export function namedExports(checker: ts.TypeChecker, module: ts.Symbol): { name: string; child: ts.Symbol }[] {
  const keys = new Map(Array.from(module.exports ?? [], ([key, child]) => [child, ts.unescapeLeadingUnderscores(key)]));
  return checker.getExportsOfModule(module).map((child) => ({ name: keys.get(child) ?? child.name, child }));
}
