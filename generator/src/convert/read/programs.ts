import path from "node:path";
import type { ts } from "ts-morph";
import type { Compiler } from "./source.js";

/** Makes a program in which some files have other texts. A file that the original lacks is added to it. */
export type Recompile = (texts: ReadonlyMap<string, string>) => ts.Program;

/**
 * If a package is installed twice, the compiler makes the second copy's files stand-ins for the first's. Another
 * program cannot reuse a stand-in, so this gives the file itself.
 */
const actualFile = (file: ts.SourceFile | undefined): ts.SourceFile | undefined =>
  file && Object.hasOwn(file, "statements") ? file : undefined;

type Host = ts.CompilerHost & Pick<ts.WatchCompilerHost<ts.BuilderProgram>, "useSourceOfProjectReferenceRedirect">;

function hostBeside(ts: Compiler, program: ts.Program): Host {
  const lib = program.getSourceFiles().find((file) => program.isSourceFileDefaultLibrary(file));
  const host = ts.createCompilerHost(program.getCompilerOptions());
  const folder = lib && path.posix.dirname(lib.fileName);
  return {
    ...host,
    getCurrentDirectory: () => program.getCurrentDirectory(),
    ...(folder && {
      getDefaultLibLocation: () => folder,
      getDefaultLibFileName: (options) => `${folder}/${ts.getDefaultLibFileName(options)}`,
    }),
    // An editor's program reads a referenced project's sources, which need not have been built.
    useSourceOfProjectReferenceRedirect: () => true,
  };
}

/**
 * Returns a function that compiles edited copies of `original`. The copies share every unchanged file, so that it is
 * parsed and bound only once.
 */
export function recompilerFor(ts: Compiler, original: ts.Program, base = hostBeside(ts, original)): Recompile {
  const options = original.getCompilerOptions();
  const cache = ts.createModuleResolutionCache(
    base.getCurrentDirectory(),
    (name) => base.getCanonicalFileName(name),
    options,
  );
  const [fromDisk, edited] = [new Map<string, ts.SourceFile | undefined>(), new Map<string, ts.SourceFile>()];

  return (texts) => {
    const host: ts.CompilerHost = {
      ...base,
      fileExists: (name) => texts.has(name) || base.fileExists(name),
      getSourceFile(name, how) {
        const text = texts.get(name);
        if (text !== undefined) {
          if (edited.get(name)?.text !== text) edited.set(name, ts.createSourceFile(name, text, how));
          return edited.get(name);
        }
        if (!fromDisk.has(name))
          fromDisk.set(name, actualFile(original.getSourceFile(name)) ?? base.getSourceFile(name, how));
        return fromDisk.get(name);
      },
      getModuleResolutionCache: () => cache,
      resolveModuleNameLiterals: (literals, importer, reference, _options, file) =>
        literals.map((literal) => {
          const mode = ts.getModeForUsageLocation(file, literal, reference?.commandLine.options ?? options);
          return ts.resolveModuleName(literal.text, importer, options, base, cache, reference, mode);
        }),
    };
    const added = [...texts.keys()].filter((name) => !original.getSourceFile(name));
    const rootNames = [...original.getRootFileNames(), ...added];
    return ts.createProgram({ rootNames, options, host, projectReferences: original.getProjectReferences() });
  };
}
