import { ts } from "ts-morph";
import { type Code, compare, isIdentifier, symbol as nameSymbol } from "../model/code.js";
import { moduleValue } from "./internals.js";
import { namedExports } from "./named-exports.js";
import type { PublicModule, Source } from "./source.js";

/** One way in which a consumer can refer to a symbol. */
export interface PublicName {
  readonly symbol: ts.Symbol;
  readonly module?: string;
  readonly path: readonly string[];
}

export const codeOf = ({ module, path }: PublicName): Code =>
  nameSymbol({ kind: "export", ...(module !== undefined && { module }), path });

const NAMESPACE = ts.SymbolFlags.Namespace;

/** The shortest public name of every symbol that has one. */
export class PublicNames {
  /** What the inputs themselves make public, in a fixed order. */
  readonly own: PublicName[];
  readonly #names = new Map<ts.Symbol, PublicName>();
  readonly #checker: ts.TypeChecker;

  constructor(source: Source) {
    this.#checker = source.program.getTypeChecker();
    const globals = this.#globals(source);
    const scripts = new Set(source.scripts);
    const isOwn = ({ symbol }: PublicName): boolean =>
      symbol.declarations?.some((declaration) => scripts.has(declaration.getSourceFile())) ?? false;
    this.own = this.#claim([...source.entries.flatMap((entry) => this.#exportsOf(entry)), ...globals.filter(isOwn)]);
    this.#claim(globals);
    this.#claim(source.dependencies.flatMap((module) => this.#exportsOf(module)));
  }

  of(symbol: ts.Symbol | undefined): PublicName | undefined {
    return symbol && this.#names.get(this.#checker.getMergedSymbol(symbol));
  }

  /** Breadth first, so that `Circle` is preferred to `shapes.Circle`. It ends on namespaces that hold each other. */
  #claim(roots: readonly PublicName[]): PublicName[] {
    const claimed: PublicName[] = [];
    const queue = [...roots];
    for (const name of queue) {
      if (this.#names.has(name.symbol)) continue;
      this.#names.set(name.symbol, name);
      claimed.push(name);
      if (name.symbol.flags & NAMESPACE) {
        for (const child of this.#children(name.symbol, name)) queue.push(child);
      }
    }
    return claimed;
  }

  #children(parent: ts.Symbol, at: Omit<PublicName, "symbol">): PublicName[] {
    return namedExports(this.#checker, parent)
      .filter(({ name, child }) => isIdentifier(name) && !(child.flags & ts.SymbolFlags.ClassMember))
      .sort((a, b) => Number(a.name === "default") - Number(b.name === "default") || compare(a.name, b.name))
      .map(({ name, child }) => ({ ...at, symbol: this.#resolve(child), path: [...at.path, name] }));
  }

  #exportsOf({ specifier: module, symbol }: PublicModule): PublicName[] {
    const names = this.#children(symbol, { module, path: [] });
    const value = this.#resolve(moduleValue(this.#checker, symbol));
    const isAssigned = value !== this.#resolve(symbol) && value.flags & ~NAMESPACE;
    return isAssigned ? [...names, { symbol: value, module, path: ["default"] }] : names;
  }

  #globals(source: Source): PublicName[] {
    const script = source.program.getSourceFiles().find((file) => source.program.isSourceFileDefaultLibrary(file));
    const anywhere = script ?? source.program.getSourceFiles().find((file) => !ts.isExternalModule(file));
    if (!anywhere) return [];
    return this.#checker
      .getSymbolsInScope(anywhere, ts.SymbolFlags.Type | ts.SymbolFlags.Value | NAMESPACE)
      .filter(({ name }) => isIdentifier(name) && name !== "globalThis")
      .sort((a, b) => compare(a.name, b.name))
      .map((found) => ({ symbol: this.#resolve(found), path: [found.name] }));
  }

  #resolve(symbol: ts.Symbol): ts.Symbol {
    const isAlias = symbol.flags & ts.SymbolFlags.Alias && !(symbol.flags & ts.SymbolFlags.Type);
    return this.#checker.getMergedSymbol(isAlias ? this.#checker.getAliasedSymbol(symbol) : symbol);
  }
}
