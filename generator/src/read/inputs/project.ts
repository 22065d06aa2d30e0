import path from "node:path";
import { ts } from "ts-morph";
import type { Target } from "../../config/target.js";
import { AutoFluentError } from "../../errors.js";
import { realPath, shown, slashed, statOf } from "../../paths.js";
import { readText } from "../../text.js";
import { defaultLibs, libFileName } from "./libs.js";

/** Where a target stands: its folders, and what its tsconfig says. */
export interface Project {
  readonly cwd: string;
  readonly out: string;
  readonly options: ts.CompilerOptions;
  readonly system: ts.ModuleResolutionHost;
  readonly cache: ts.ModuleResolutionCache;
  /** The tsconfig's own `lib` and `types`, and the declaration files that it includes. */
  readonly globals: { libs: readonly string[]; types: readonly string[] | undefined; files: readonly string[] };
}

const system: ts.ParseConfigHost & ts.ModuleResolutionHost = {
  useCaseSensitiveFileNames: true,
  fileExists: (file) => statOf(file)?.isFile() ?? false,
  directoryExists: (folder) => statOf(folder)?.isDirectory() ?? false,
  readFile: (file) => (statOf(file)?.isFile() ? readText(file) : undefined),
  readDirectory: (...args) => ts.sys.readDirectory(...args),
  realpath: realPath,
};

/** The options that say where an import leads. */
const honoured = ["baseUrl", "customConditions", "moduleSuffixes", "paths", "pathsBasePath", "rootDirs", "typeRoots"];

const fixed: ts.CompilerOptions = {
  strict: true,
  noEmit: true,
  allowJs: true,
  resolveJsonModule: true,
  allowImportingTsExtensions: true,
  jsx: ts.JsxEmit.Preserve,
  target: ts.ScriptTarget.ES2024,
  // These accept every import that any other mode does, and choose what an ES module would get.
  module: ts.ModuleKind.Preserve,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  lib: defaultLibs.map(libFileName),
  types: [],
};

/** A file that `extends` names is missing, unreadable, or extends itself. */
const brokenExtends = new Set([5012, 5083, 6053, 18000]);

function parseTsconfig(file: string, cwd: string): ts.ParsedCommandLine {
  const text = system.readFile(file);
  if (text === undefined) throw new AutoFluentError(`Cannot find the tsconfig ${shown(file, cwd)}.`);
  const parsed = ts.parseJsonSourceFileConfigFileContent(ts.parseJsonText(file, text), system, path.dirname(file));
  // Other complaints are about options, which may be those of a newer compiler than ours.
  const fault = ts.getConfigFileParsingDiagnostics(parsed).find(({ code }) => code < 2000 || brokenExtends.has(code));
  if (!fault) return parsed;
  const line = fault.file ? `:${fault.file.getLineAndCharacterOfPosition(fault.start ?? 0).line + 1}` : "";
  const message = ts.flattenDiagnosticMessageText(fault.messageText, " ");
  throw new AutoFluentError(`Cannot read ${shown(fault.file?.fileName ?? file, cwd)}${line}: ${message}`);
}

/** `near` is the folder from which to look for a tsconfig. */
export function openProject(target: Target, folder: string, near: string): Project {
  const cwd = realPath(path.resolve(folder));
  const file = target.tsconfig
    ? slashed(path.resolve(cwd, target.tsconfig))
    : ts.findConfigFile(slashed(near), (name) => system.fileExists(name));
  const tsconfig = file === undefined ? undefined : parseTsconfig(file, cwd);
  const options = {
    ...Object.fromEntries(honoured.map((key) => [key, tsconfig?.options[key]])),
    ...fixed,
  } as ts.CompilerOptions;
  return {
    cwd,
    out: realPath(path.resolve(cwd, target.out)),
    options,
    system: { ...system, getCurrentDirectory: () => cwd },
    cache: ts.createModuleResolutionCache(cwd, (name) => name, options),
    globals: {
      libs: tsconfig?.options.lib ?? [],
      types: tsconfig?.options.types,
      files: tsconfig?.fileNames.filter((name) => /\.d\.[cm]?ts$/.test(name)) ?? [],
    },
  };
}

/** What an ES module in the project's folder gets for a specifier. */
export function resolveImport(project: Project, specifier: string): ts.ResolvedModuleFull | undefined {
  const { cwd, options, system, cache } = project;
  const importer = `${cwd}/importer.mts`;
  return ts.resolveModuleName(specifier, importer, options, system, cache, undefined, ts.ModuleKind.ESNext)
    .resolvedModule;
}

/** The file that `/// <reference types>` leads to. */
export function resolveTypes({ cwd, options, system }: Project, name: string): string | undefined {
  const { resolvedTypeReferenceDirective } = ts.resolveTypeReferenceDirective(
    name,
    `${cwd}/importer.mts`,
    options,
    system,
  );
  return resolvedTypeReferenceDirective?.resolvedFileName;
}
