import { ts } from "ts-morph";
import { isLibFile, libFileName, libFolder, libSourceFile } from "./libs.js";
import { type Project, resolveTypes } from "./project.js";
import { createSizeGuard } from "./size-limit.js";

/** An import, or a `/// <reference>` line. */
export interface Reference {
  readonly kind: "import" | "path" | "types";
  readonly text: string;
  readonly position: number;
  /** The specifier, if it is an import. */
  readonly literal?: ts.StringLiteralLike;
  /** Missing if it leads nowhere, to an ambient module, or to a package without types. */
  readonly target: ts.SourceFile | undefined;
}

export interface Compilation {
  readonly program: ts.Program;
  referencesOf(this: void, file: ts.SourceFile): readonly Reference[];
}

export type Compile = (rootNames: readonly string[], libs: readonly string[]) => Compilation;

type Imports = Map<ts.SourceFile, { literal: ts.StringLiteralLike; resolved: string | undefined }[]>;

function compilationOf(program: ts.Program, imports: Imports, project: Project): Compilation {
  const at = (name: string | undefined) => (name === undefined ? undefined : program.getSourceFile(name));
  const list = (file: ts.SourceFile): Reference[] => [
    ...file.referencedFiles.map(({ fileName: text, pos }): Reference => {
      const name = ts.resolveTripleslashReference(text, file.fileName);
      return { kind: "path", text, position: pos, target: at(name) ?? at(`${name}.ts`) ?? at(`${name}.d.ts`) };
    }),
    ...file.typeReferenceDirectives.map(({ fileName: text, pos }): Reference => {
      return { kind: "types", text, position: pos, target: at(resolveTypes(project, text, file.fileName)) };
    }),
    ...(imports.get(file) ?? [])
      // The compiler makes up imports of its own, such as the JSX runtime. They have no position.
      .filter(({ literal }) => literal.pos >= 0)
      .map(({ literal, resolved }): Reference => {
        return { kind: "import", text: literal.text, position: literal.end, literal, target: at(resolved) };
      }),
  ];
  const known = new Map(program.getSourceFiles().map((file) => [file, list(file)]));
  return { program, referencesOf: (file) => known.get(file) ?? [] };
}

/** Makes programs that share their parsed files, so that a second one with other roots costs little. */
export function createCompiler(project: Project, input: string, onParse: (count: number) => void): Compile {
  const { cwd, system, cache } = project;
  const parsed = new Map<string, ts.SourceFile | undefined>();
  const count = createSizeGuard(input);

  function getSourceFile(file: string, how: ts.ScriptTarget | ts.CreateSourceFileOptions): ts.SourceFile | undefined {
    if (isLibFile(file)) return libSourceFile(file);
    if (!parsed.has(file)) {
      count(file);
      const text = system.readFile(file);
      parsed.set(file, text === undefined ? undefined : ts.createSourceFile(file, text, how));
      onParse(parsed.size);
    }
    return parsed.get(file);
  }

  return (rootNames, libs) => {
    for (const file of rootNames) count(file);
    const options = { ...project.options, lib: [...new Set([...(project.options.lib ?? []), ...libs])] };
    const imports: Imports = new Map();
    const host: ts.CompilerHost = {
      ...system,
      readDirectory: undefined,
      getSourceFile,
      getCurrentDirectory: () => cwd,
      getCanonicalFileName: (file) => file,
      useCaseSensitiveFileNames: () => true,
      getNewLine: () => "\n",
      getDefaultLibLocation: () => libFolder,
      getDefaultLibFileName: () => `${libFolder}/${libFileName("es5")}`,
      writeFile: () => {},
      getModuleResolutionCache: () => cache,
      resolveModuleNameLiterals(literals, importer, _reference, _options, file) {
        const results = literals.map((literal) => {
          const mode = ts.getModeForUsageLocation(file, literal, options);
          return ts.resolveModuleName(literal.text, importer, project.options, system, cache, undefined, mode);
        });
        imports.set(
          file,
          literals.map((literal, i) => ({ literal, resolved: results[i]?.resolvedModule?.resolvedFileName })),
        );
        return results;
      },
    };
    return compilationOf(ts.createProgram({ rootNames, options, host }), imports, project);
  };
}

/** The files that some files lead to, themselves first. */
export function reachableFrom(
  { program, referencesOf }: Compilation,
  names: readonly string[],
  follows: (reference: Reference) => boolean = () => true,
): Set<ts.SourceFile> {
  const reached = new Set(names.flatMap((name) => program.getSourceFile(name) ?? []));
  for (const file of reached) {
    for (const reference of referencesOf(file))
      if (reference.target && follows(reference)) reached.add(reference.target);
  }
  return reached;
}
