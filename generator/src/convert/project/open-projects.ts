// Compiles the files to convert as their own projects do, so that the check sees the errors that the user would.
import path from "node:path";
import { ts } from "ts-morph";
import { createHost } from "../../inputs/compile/host.js";
import { createParser } from "../../inputs/compile/source-files.js";
import { libFolder } from "../../inputs/files/libs.js";
import { createSystem, type System } from "../../inputs/files/system.js";
import { loadTsconfig, type Tsconfig } from "../../inputs/project/tsconfig.js";
import { ancestors } from "../../paths.js";
import { type Recompile, recompilerFor } from "../read/programs.js";

/** The files that share a tsconfig. */
export interface Group {
  readonly tsconfig: Tsconfig | undefined;
  readonly files: readonly string[];
}

export interface Project {
  readonly program: ts.Program;
  readonly recompile: Recompile;
  /** The folder of the project's tsconfig, or else the working folder. */
  readonly folder: string;
}

/** The compiler options for files that have no tsconfig. */
const DEFAULTS: ts.CompilerOptions = {
  strict: true,
  skipLibCheck: true,
  target: ts.ScriptTarget.ESNext,
  module: ts.ModuleKind.Preserve,
  jsx: ts.JsxEmit.Preserve,
  allowImportingTsExtensions: true,
};

/** Sorts files by their tsconfig: the one that is `given`, or for each file the one that an editor would choose. */
export function groupByTsconfig(files: readonly string[], given: string | undefined, cwd: string): Group[] {
  const system = createSystem(cwd);
  const nearestFolder = (file: string): string | undefined =>
    [...ancestors(file)].find((folder) =>
      ["tsconfig.json", "jsconfig.json"].some((name) => system.fileExists(`${folder}/${name}`)),
    );
  const groups = new Map<string | undefined, { tsconfig: Tsconfig | undefined; files: string[] }>();
  // A tsconfig with `references` can spread its files over several projects, so one folder can have several groups.
  const includedIn = new Map<string, string | undefined>();
  for (const file of files) {
    const folder = given ?? nearestFolder(file);
    const keys = [`${folder} ${file}`, `${folder} ${path.posix.dirname(file)}/`];
    const key = keys.find((each) => includedIn.has(each));
    if (key === undefined) {
      const tsconfig = loadTsconfig(given, file, system, cwd);
      const included = tsconfig?.files() ?? [];
      if (!groups.has(tsconfig?.file)) groups.set(tsconfig?.file, { tsconfig, files: [] });
      for (const each of [file, ...included]) includedIn.set(`${folder} ${each}`, tsconfig?.file);
      if (!included.includes(file)) includedIn.set(keys[1] ?? "", tsconfig?.file);
    }
    groups.get(includedIn.get(key ?? keys[0] ?? ""))?.files.push(file);
  }
  return [...groups.values()];
}

/** Compiles one group of files. `texts` has their exact texts, since the usual reading would change their line ends. */
export function openProject(
  { tsconfig, files }: Group,
  texts: ReadonlyMap<string, string>,
  cwd: string,
  onFile: () => void,
): Project {
  const actual = createSystem(cwd);
  const system: System = { ...actual, readFile: (file) => texts.get(file) ?? actual.readFile(file) };
  // Before TypeScript 6, a project without `types` had every package of `@types`.
  const options = { types: ["*"], ...(tsconfig?.options ?? DEFAULTS), allowJs: true, noEmit: true, noCheck: false };
  const cache = ts.createModuleResolutionCache(cwd, (name) => name, options);
  const host: ts.CompilerHost = {
    ...createHost(system, cwd, createParser(system, onFile), cache),
    getDefaultLibFileName: () => `${libFolder}/${ts.getDefaultLibFileName(options)}`,
  };
  const program = ts.createProgram({
    rootNames: [...new Set([...(tsconfig?.files() ?? []), ...files])],
    options,
    host,
  });
  return {
    program,
    recompile: recompilerFor(ts, program, host),
    folder: tsconfig ? path.posix.dirname(tsconfig.file) : cwd,
  };
}
