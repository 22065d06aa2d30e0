import { ts } from "ts-morph";
import { isLibFile, libFileName, libFolder, libSourceFile } from "./libs.js";
import type { Project } from "./project.js";

export interface Import {
  readonly literal: ts.StringLiteralLike;
  readonly resolved: ts.ResolvedModuleFull | undefined;
}

export interface Compilation {
  readonly program: ts.Program;
  /** By the name of the importing file. */
  readonly imports: ReadonlyMap<string, readonly Import[]>;
}

export type Compile = (rootNames: readonly string[], options?: ts.CompilerOptions) => Compilation;

/** Makes programs that share their parsed files, so that a second one with other roots costs little. */
export function createCompiler(project: Project): Compile {
  const { cwd, system, cache } = project;
  const parsed = new Map<string, ts.SourceFile | undefined>();

  function parse(file: string, how: ts.ScriptTarget | ts.CreateSourceFileOptions): ts.SourceFile | undefined {
    const text = system.readFile(file);
    return text === undefined ? undefined : ts.createSourceFile(file, text, how);
  }

  return (rootNames, overrides) => {
    const options = { ...project.options, ...overrides };
    const imports = new Map<string, Import[]>();
    const host: ts.CompilerHost = {
      ...system,
      getCurrentDirectory: () => cwd,
      getCanonicalFileName: (file) => file,
      useCaseSensitiveFileNames: () => true,
      getNewLine: () => "\n",
      getDefaultLibLocation: () => libFolder,
      getDefaultLibFileName: () => `${libFolder}/${libFileName("es5")}`,
      writeFile: () => {},
      getModuleResolutionCache: () => cache,
      getSourceFile(file, how) {
        if (isLibFile(file)) return libSourceFile(file);
        if (!parsed.has(file)) parsed.set(file, parse(file, how));
        return parsed.get(file);
      },
      resolveModuleNameLiterals(literals, importer, _reference, _options, file) {
        const results = literals.map((literal) => {
          const mode = ts.getModeForUsageLocation(file, literal, options);
          return ts.resolveModuleName(literal.text, importer, project.options, system, cache, undefined, mode);
        });
        imports.set(
          file.fileName,
          literals.map((literal, i) => ({ literal, resolved: results[i]?.resolvedModule })),
        );
        return results;
      },
    };
    return { program: ts.createProgram({ rootNames, options, host }), imports };
  };
}
