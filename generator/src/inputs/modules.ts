// Lists the modules and scripts whose types get chains, and the other modules that the output may import.
import { ts } from "ts-morph";
import { AutoFluentError } from "../errors.js";
import { didYouMean } from "../nearest.js";
import { moduleSymbolOf } from "../read/compiler/internals.js";
import { type Compilation, reachableFrom } from "./compile/compile.js";
import { ownership, ownFiles, scriptFiles } from "./compile/ownership.js";
import { describedBy, packageNameOf, readPackageJson } from "./packages/package-json.js";
import { type Project, resolveImport } from "./project/project.js";
import type { Directive, Root } from "./resolve/root.js";
import type { PublicModule, Source } from "./source.js";

/** The program's `declare module` blocks by name, `node:fs` before `fs`. Wildcards such as `*.css` are left out. */
function ambientModules(program: ts.Program): Map<string, ts.Symbol> {
  const rank = (name: string) => `${name.startsWith("node:") ? 0 : 1}${name}`;
  const modules = program
    .getTypeChecker()
    .getAmbientModules()
    .map((symbol) => [symbol.name.slice(1, -1), symbol] as const);
  return new Map(modules.filter(([name]) => !name.includes("*")).sort(([a], [b]) => (rank(a) < rank(b) ? -1 : 1)));
}

function moduleOf(program: ts.Program, name: string | undefined): ts.Symbol | undefined {
  const checker = program.getTypeChecker();
  const file = name === undefined ? undefined : program.getSourceFile(name);
  return file && moduleSymbolOf(checker, file);
}

export function entriesOf(
  compilation: Compilation,
  roots: readonly Root[],
): Pick<Source, "directives" | "entries" | "scripts"> {
  const { program } = compilation;
  const ambient = ambientModules(program);
  const entries = new Map<string, ts.Symbol>();
  const scripts = new Set<ts.SourceFile>();
  const directives: Directive[] = [];
  const scriptsOf = (root: Root) => [...scriptFiles(compilation, root)].filter((file) => !ts.isExternalModule(file));
  for (const root of roots) {
    const symbol = ambient.get(root.specifier) ?? (root.kind === "ambient" ? undefined : moduleOf(program, root.file));
    // The output needs a `/// <reference>` line for a root that no import would load: a script, or a `declare module`
    // block.
    if (!symbol || root.kind === "ambient") directives.push(root.directive);
    if (symbol) {
      entries.set(root.specifier, symbol);
      // A package's types may be in scripts that it references by path. jQuery's module is one line after such
      // references.
      if (root.kind === "package") for (const file of scriptsOf(root)) scripts.add(file);
    } else if (root.kind === "ambient") {
      throw new AutoFluentError(`Cannot find the module ${root.input}.${didYouMean(root.input, ambient.keys())}`);
    } else {
      const files = scriptsOf(root);
      for (const file of files) scripts.add(file);
      for (const [name, module] of ambient) {
        if (module.declarations?.some((node) => files.includes(node.getSourceFile()))) entries.set(name, module);
      }
    }
  }
  return {
    entries: Array.from(entries, ([specifier, symbol]) => ({ specifier, symbol })),
    scripts: [...scripts],
    directives,
  };
}

export function entryBehind(compilation: Compilation, roots: readonly Root[]): Source["entryBehind"] {
  const entries = new Map<ts.SourceFile, string>();
  const ambient = ambientModules(compilation.program);
  for (const { kind, file, specifier } of roots) {
    // A script that has `declare module "library"` is loaded by an import of `library` too, with all of its globals.
    if (kind === "ambient" || !(moduleOf(compilation.program, file) || ambient.has(specifier))) continue;
    for (const reached of reachableFrom(compilation, [file], ({ target }) => !target || !entries.has(target)))
      if (!entries.has(reached)) entries.set(reached, specifier);
  }
  return (file) => entries.get(file);
}

/**
 * The other modules that the output may import to name a type: ambient modules, the inputs' peer dependencies, and what
 * the user's own files import. A library's ordinary dependency is left out, since the user's project may not be able to
 * resolve it.
 */
export function dependenciesOf(compilation: Compilation, roots: readonly Root[], project: Project): PublicModule[] {
  const { program, referencesOf } = compilation;
  const ambient = ambientModules(program);
  const folders = [...new Set(roots.flatMap(({ folder }) => folder ?? []))];
  const peers = folders
    .flatMap((folder) => Object.keys(readPackageJson(folder).peerDependencies ?? {}))
    .map(describedBy);
  const bareImports = (files: Iterable<ts.SourceFile>) =>
    [...files]
      .flatMap(referencesOf)
      .flatMap(({ kind, text }) => (kind === "import" && !/^[./]/.test(text) ? text : []));
  const specifiers = [
    ...peers,
    ...bareImports(program.getSourceFiles()).filter((specifier) => peers.includes(packageNameOf(specifier))),
    ...bareImports(ownFiles(compilation, roots)),
  ].sort();
  return [...new Set([...ambient.keys(), ...specifiers])].flatMap((specifier) => {
    const symbol = ambient.get(specifier) ?? moduleOf(program, resolveImport(project, specifier)?.resolvedFileName);
    return symbol ? { specifier, symbol } : [];
  });
}

/** The packages that the inputs import, if an import of them from the project gives the same file. */
export function indirectDependenciesOf(
  compilation: Compilation,
  roots: readonly Root[],
  project: Project,
): PublicModule[] {
  const { program, referencesOf } = compilation;
  const references = program.getSourceFiles().filter(ownership(compilation, roots)).flatMap(referencesOf);
  const targets = new Map(
    references.flatMap(({ kind, text, target }) =>
      kind === "import" && target && !/^[./#]/.test(text) ? [[text, target] as const] : [],
    ),
  );
  return [...targets.keys()].sort().flatMap((specifier) => {
    const file = resolveImport(project, specifier)?.resolvedFileName;
    const symbol = file && program.getSourceFile(file) === targets.get(specifier) && moduleOf(program, file);
    return symbol ? { specifier, symbol } : [];
  });
}
