import { isIdentifier } from "fluent-extensions/definitions";
import { ts } from "ts-morph";
import type { PublicModule, Source } from "../inputs/source.js";
import { type Code, compare, type ExportPath, type ImportNeeds, symbol } from "../model/code.js";
import { namedExports, resolveAlias } from "./compiler/exports.js";
import { moduleValue } from "./compiler/internals.js";
import { isWholeCommonJsModule } from "./compiler/node-interop.js";

/** A name by which code outside the library can refer to a symbol: a module and the path of exports within it. */
export interface PublicName extends ExportPath, ImportNeeds {
  readonly symbol: ts.Symbol;
  /**
   * The path to print, where it differs from `path`. Under `nodenext`, a re-exported CommonJS class `Delta` has to be
   * written `Delta.default`.
   */
  readonly written?: readonly string[];
}

export const codeOf = ({ module, path, written = path, declaredBy, isCommonJsDefault }: PublicName): Code =>
  symbol({ kind: "export", module, path: written, declaredBy, isCommonJsDefault });

const NAMESPACE = ts.SymbolFlags.Namespace;

const isInModuleBlock = (node: ts.Node): boolean =>
  ts.findAncestor(node, (parent) => ts.isModuleDeclaration(parent) && ts.isStringLiteral(parent.name)) !== undefined;

/**
 * The input module that must be imported for a name to exist. Only globals and names that a `declare module` block adds
 * to another module need one.
 */
function declarerOf(source: Source, { symbol, module }: PublicName): string | undefined {
  const { declarations = [] } = symbol;
  if (module !== undefined && !declarations.every(isInModuleBlock)) return undefined;
  const entries = declarations.map((node) => source.entryBehind(node.getSourceFile()));
  return entries.includes(undefined)
    ? undefined
    : source.entries.find(({ specifier }) => entries.includes(specifier))?.specifier;
}

/** The shortest public name of every symbol that has one. */
export class PublicNames {
  /** The names that the inputs export or declare as globals, in a fixed order. Dependencies' names are not listed. */
  readonly own: PublicName[];
  readonly #names = new Map<ts.Symbol, PublicName>();
  readonly #checker: ts.TypeChecker;
  readonly #source: Source;

  constructor(source: Source) {
    this.#source = source;
    this.#checker = source.program.getTypeChecker();
    const globals = this.#globals(source);
    const scripts = new Set(source.scripts);
    const isOwn = ({ symbol }: PublicName): boolean =>
      symbol.declarations?.some((declaration) => scripts.has(declaration.getSourceFile())) ?? false;
    this.own = this.#addAll([...source.entries.flatMap((entry) => this.#exportsOf(entry)), ...globals.filter(isOwn)]);
    this.#addAll(globals);
    this.#addAll(source.dependencies.flatMap((module) => this.#exportsOf(module)));
  }

  of(symbol: ts.Symbol | undefined): PublicName | undefined {
    return symbol && this.#names.get(this.#checker.getMergedSymbol(symbol));
  }

  /**
   * Records names and the members of namespaces breadth first, so that `Circle` is preferred to `shapes.Circle`. Each
   * symbol is visited once, so namespaces that export each other cause no loop.
   */
  #addAll(roots: readonly PublicName[]): PublicName[] {
    const added: PublicName[] = [];
    const queue = [...roots];
    for (const found of queue) {
      if (this.#names.has(found.symbol)) continue;
      const name = { ...found, declaredBy: declarerOf(this.#source, found) };
      this.#names.set(name.symbol, name);
      added.push(name);
      if (name.symbol.flags & NAMESPACE) {
        for (const child of this.#children(name.symbol, name)) queue.push(child);
      }
    }
    return added;
  }

  #children(parent: ts.Symbol, at: Omit<PublicName, "symbol">): PublicName[] {
    return namedExports(this.#checker, parent).map(({ name, child }) => ({
      ...at,
      symbol: resolveAlias(this.#checker, child),
      path: [...at.path, name],
      written: [...(at.written ?? at.path), name, ...(isWholeCommonJsModule(this.#source, child) ? ["default"] : [])],
    }));
  }

  #exportsOf({ specifier: module, symbol }: PublicModule): PublicName[] {
    const value = resolveAlias(this.#checker, moduleValue(this.#checker, symbol));
    const file = symbol.declarations?.find(ts.isSourceFile);
    const names = this.#children(symbol, { module, path: [] }).map((name): PublicName => {
      const isCommonJsDefault =
        name.path[0] === "default" && name.symbol !== value && file && this.#source.isCommonJs(file);
      return isCommonJsDefault ? { ...name, isCommonJsDefault } : name;
    });
    const isAssigned = value !== resolveAlias(this.#checker, symbol) && value.flags & ~NAMESPACE;
    if (!isAssigned) return names;
    const assigned = { symbol: value, module, path: ["default"] };
    if (!file || this.#source.isCommonJs(file)) return [...names, assigned];
    // An ES module that says `export = Player` has no default export, even if it also says `export default Player`.
    // Its value is the module itself, `import("library")`.
    return [...names.filter(({ path }) => path[0] !== "default"), { ...assigned, written: [] }];
  }

  #globals(source: Source): PublicName[] {
    const script = source.program.getSourceFiles().find((file) => source.program.isSourceFileDefaultLibrary(file));
    const anywhere = script ?? source.program.getSourceFiles().find((file) => !ts.isExternalModule(file));
    if (!anywhere) return [];
    return this.#checker
      .getSymbolsInScope(anywhere, ts.SymbolFlags.Type | ts.SymbolFlags.Value | NAMESPACE)
      .filter(({ name }) => isIdentifier(name) && name !== "globalThis")
      .sort((a, b) => compare(a.name, b.name))
      .map((found) => ({ symbol: resolveAlias(this.#checker, found), path: [found.name] }));
  }
}
