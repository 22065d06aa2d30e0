import { posix } from "node:path";
import ts from "typescript";
import type { PackageJson } from "../workspace.js";

/** Gives the text of a package's file, or `undefined` where there is none. */
export type ReadFile = (path: string) => Promise<string | undefined>;

/**
 * The exports of a hand-written package, and the public members of its classes and interfaces, as `entry: name`.
 * They are read from src/, because compiled output is not in every commit.
 */
export async function exportedNames(manifest: PackageJson, read: ReadFile): Promise<string[]> {
  const entries = Object.entries(manifest.exports ?? {}).flatMap(([subpath, target]) => {
    const types = typeof target === "string" ? undefined : target.types;
    const source = types?.replace(/^\.\/[^/]+\/(.+)\.d\.ts$/, "/src/$1.ts");
    return source ? [{ specifier: manifest.name + subpath.slice(1), source }] : [];
  });
  const files = new Map<string, string>();
  for (const { source } of entries) await load(source, files, read);

  const program = ts.createProgram([...files.keys()], options, hostFor(files));
  const checker = program.getTypeChecker();
  return entries.flatMap(({ specifier, source }) => {
    const file = program.getSourceFile(source);
    const module = file && checker.getSymbolAtLocation(file);
    const symbols = module ? checker.getExportsOfModule(module) : [];
    return symbols.flatMap((symbol) => namesOf(symbol, checker)).map((name) => `${specifier}: ${name}`);
  });
}

const options = { noLib: true, types: [], module: ts.ModuleKind.Preserve } satisfies ts.CompilerOptions;

async function load(path: string, files: Map<string, string>, read: ReadFile): Promise<void> {
  const text = files.has(path) ? undefined : await read(path.slice(1));
  if (text === undefined) return;
  files.set(path, text);
  for (const { fileName } of ts.preProcessFile(text).importedFiles) {
    if (!fileName.startsWith(".")) continue;
    await load(posix.join(path, "..", fileName.replace(/\.js$/, ".ts")), files, read);
  }
}

function hostFor(files: ReadonlyMap<string, string>): ts.CompilerHost {
  return {
    ...ts.createCompilerHost(options),
    getCurrentDirectory: () => "/",
    directoryExists: () => true,
    fileExists: (path) => files.has(path),
    readFile: (path) => files.get(path),
    getSourceFile: (path, target) => ts.createSourceFile(path, files.get(path) ?? "", target),
  };
}

function namesOf(exported: ts.Symbol, checker: ts.TypeChecker): string[] {
  const symbol = exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
  const hasMembers = symbol.flags & (ts.SymbolFlags.Class | ts.SymbolFlags.Interface);
  const members = hasMembers ? checker.getDeclaredTypeOfSymbol(symbol).getProperties().filter(isPublic) : [];
  return [exported.name, ...members.map(({ name }) => `${exported.name}.${name}`)];
}

/** The compiler's names for `#private` and symbol-keyed members hold a counter, and start with `#` or `__`. */
function isPublic({ name, valueDeclaration }: ts.Symbol): boolean {
  const flags = valueDeclaration ? ts.getCombinedModifierFlags(valueDeclaration) : 0;
  return !/^(#|__)/.test(name) && !(flags & ts.ModifierFlags.Private);
}
