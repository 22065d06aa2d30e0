// Asks the compiler, and not the generator, which extension methods are declared on each class.
import type { Symbol, Type } from "typescript-6";
import type { Compiled } from "../programs.js";

export interface DeclaredMethods {
  /** Missing for a global. */
  readonly module?: string;
  readonly path: readonly string[];
  readonly names: readonly string[];
}

const isExtension = ({ declarations = [] }: Symbol): boolean =>
  declarations.some((node) => /\/(extend|types\/verbs)\.d\.ts$/.test(node.getSourceFile().fileName));

/** Every value with a prototype, in the modules that `declarations` merges into, that has extension methods. */
export function declaredMethodsOf({ api: ts, program }: Compiled, declarations: string): DeclaredMethods[] {
  const checker = program.getTypeChecker();
  const seen = new Set<Type>();

  function search(module: string | undefined, path: string[], value: Symbol): DeclaredMethods[] {
    const type = checker.getTypeOfSymbol(value);
    const prototype = type.getProperty("prototype");
    const members = prototype ? checker.getTypeOfSymbol(prototype).getProperties() : [];
    const names = members.filter(isExtension).map(({ name }) => name);
    const found = names.length > 0 ? [{ module, path, names }] : [];
    if (!((type.getSymbol()?.flags ?? 0) & ts.SymbolFlags.Module) || seen.has(type)) return found;
    seen.add(type);
    // A merged class has its declared name, and not the one under which it is exported.
    const keys = [...(type.symbol.exports?.keys() ?? [])].map(ts.unescapeLeadingUnderscores);
    // A class's properties include what its base's namespace holds, which may be another package's.
    const reexported = type.symbol.flags & ts.SymbolFlags.Class ? [] : type.getProperties().map(({ name }) => name);
    const inner = [...new Set([...keys, ...reexported])].flatMap((name) => {
      const child = type.getProperty(name);
      return child && !(child.flags & ts.SymbolFlags.ClassMember) ? search(module, [...path, name], child) : [];
    });
    return [...found, ...inner];
  }

  const file = program.getSourceFile(declarations);
  return [...(file?.statements ?? [])]
    .filter((node) => ts.isModuleDeclaration(node))
    .flatMap(({ name }) => {
      if (ts.isStringLiteral(name)) {
        // The core has no classes, and those that `./extend.js` exports again are found in the library's own module.
        const symbol = /^(fluent-extensions|\.\/extend\.js)/.test(name.text)
          ? undefined
          : checker.getSymbolAtLocation(name);
        return symbol ? search(name.text, [], symbol) : [];
      }
      const globals = checker.resolveName("globalThis", undefined, ts.SymbolFlags.Value, false);
      return globals ? search(undefined, [], globals) : [];
    });
}
