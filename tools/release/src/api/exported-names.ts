import { posix } from "node:path";
import type { PackageJson } from "@autofluent/workspace/manifest";
import ts from "typescript";

/** Gives the text of a package's file, or `undefined` where there is none. */
export type ReadFile = (path: string) => Promise<string | undefined>;

/** A package in the work tree or in a commit. */
export interface PackageFiles {
  readonly manifest: PackageJson;
  readonly read: ReadFile;
}

/** The source file of each entry, as `/<package name>/src/<file>`, by import specifier. */
const sourcesOf = ({ manifest: { name, exports = {} } }: PackageFiles): [string, string][] =>
  Object.entries(exports).flatMap(([subpath, target]) => {
    const types = typeof target === "string" ? undefined : target.types;
    const source = typeof types === "string" ? /^\.\/[^/]+\/(.+)\.d\.ts$/.exec(types)?.[1] : undefined;
    return source ? [[name + subpath.slice(1), `/${name}/src/${source}.ts`]] : [];
  });

/**
 * The exports of a hand-written package, and the public members of its classes and interfaces, as `entry: name`.
 * They are read from src/, because compiled output is not in every commit. Imports are followed into `others`.
 */
export async function exportedNames(pkg: PackageFiles, others: readonly PackageFiles[]): Promise<string[]> {
  const sources = new Map([...others, pkg].flatMap(sourcesOf));
  const files = new Map<string, string>();
  async function load(path: string | undefined): Promise<void> {
    const owner = [pkg, ...others].find(({ manifest }) => path?.startsWith(`/${manifest.name}/`));
    const text = path && !files.has(path) && (await owner?.read(path.slice(owner.manifest.name.length + 2)));
    if (!text) return;
    files.set(path, text);
    for (const { fileName: name } of ts.preProcessFile(text).importedFiles)
      await load(name.startsWith(".") ? posix.join(path, "..", name.replace(/\.js$/, ".ts")) : sources.get(name));
  }
  for (const [, source] of sourcesOf(pkg)) await load(source);

  const paths = Object.fromEntries(Array.from(sources, ([specifier, source]) => [specifier, [source]]));
  const options = { lib: ["lib.es5.d.ts"], types: [], module: ts.ModuleKind.Preserve, paths };
  const host = Object.assign(ts.createCompilerHost(options), {
    directoryExists: () => true,
    fileExists: (path: string) => files.has(path),
    readFile: (path: string) => files.get(path) ?? ts.sys.readFile(path),
  });
  const program = ts.createProgram([...files.keys()], options, host);
  const checker = program.getTypeChecker();
  return sourcesOf(pkg).flatMap(([specifier, source]) => {
    const file = program.getSourceFile(source);
    const module = file && checker.getSymbolAtLocation(file);
    const symbols = module ? checker.getExportsOfModule(module) : [];
    return symbols.flatMap((symbol) => namesOf(symbol, checker)).map((name) => `${specifier}: ${name}`);
  });
}

function namesOf(exported: ts.Symbol, checker: ts.TypeChecker): string[] {
  const symbol = exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
  const members = symbol.flags & ts.SymbolFlags.Type ? checker.getDeclaredTypeOfSymbol(symbol).getProperties() : [];
  return [exported.name, ...members.filter(isPublic).map(({ name }) => `${exported.name}.${name}`)];
}

/** `$$` marks the core's own members. The compiler's names for `#private` and symbol-keyed ones start with `#` or `__`. */
function isPublic({ name, valueDeclaration: node }: ts.Symbol): boolean {
  if (/^(#|__|\$\$)/.test(name) || node?.getSourceFile().isDeclarationFile) return false;
  return !node || !(ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Private);
}
