import { ts } from "ts-morph";
import { type Project, resolveTypes } from "../project/project.js";
import { createHost } from "./host.js";
import { isOutputFile, withOutputNames } from "./own-output.js";
import type { Parse } from "./source-files.js";

/** An import, or a `/// <reference>` line. */
export interface Reference {
  readonly kind: "import" | "path" | "types";
  readonly text: string;
  readonly position: number;
  /** For an import, the string literal that names the module. */
  readonly literal?: ts.StringLiteralLike;
  /**
   * The file that the reference resolves to. There is none for a missing module, a `declare module` block or an untyped
   * package.
   */
  readonly target: ts.SourceFile | undefined;
}

export interface Compilation {
  readonly program: ts.Program;
  /** A file's imports and reference lines, except those that point at the generated output. */
  referencesOf(this: void, file: ts.SourceFile): readonly Reference[];
  /** Whether a file imports the output's `extend.js`. */
  importsExtend(this: void, file: ts.SourceFile): boolean;
}

export type Compile = (rootNames: readonly string[], libs: readonly string[]) => Compilation;

type Imports = Map<ts.SourceFile, { literal: ts.StringLiteralLike; resolved: string | undefined }[]>;

function compilationOf(
  program: ts.Program,
  imports: Imports,
  project: Project,
  isOutput: (file: string | undefined) => boolean,
): Compilation {
  const at = (name: string | undefined) => (name === undefined ? undefined : program.getSourceFile(name));
  const list = (file: ts.SourceFile): Reference[] => [
    ...file.referencedFiles.flatMap(({ fileName: text, pos }): Reference | [] => {
      const name = ts.resolveTripleslashReference(text, file.fileName);
      if (isOutput(name)) return [];
      return { kind: "path", text, position: pos, target: at(name) ?? at(`${name}.ts`) ?? at(`${name}.d.ts`) };
    }),
    ...file.typeReferenceDirectives.map(({ fileName: text, pos }): Reference => {
      return { kind: "types", text, position: pos, target: at(resolveTypes(project, text, file.fileName)) };
    }),
    ...(imports.get(file) ?? [])
      // The compiler adds imports that are not in the text, such as the JSX runtime. They have no position, and are
      // dropped.
      .filter(({ literal, resolved }) => literal.pos >= 0 && !isOutput(resolved))
      .map(({ literal, resolved }): Reference => {
        return { kind: "import", text: literal.text, position: literal.end, literal, target: at(resolved) };
      }),
  ];
  const known = new Map(program.getSourceFiles().map((file) => [file, list(file)]));
  const isExtend = (file = "") => /\/extend\.(?:d\.)?ts$/.test(file) && isOutput(file);
  return {
    program,
    referencesOf: (file) => known.get(file) ?? [],
    importsExtend: (file) => imports.get(file)?.some(({ resolved }) => isExtend(resolved)) ?? false,
  };
}

/**
 * Returns a function that compiles a list of files. Its programs share parsed files, so a second one costs little.
 * Files that were generated into the folders `outputs` are kept out of every program.
 */
export function createCompiler(
  project: Project,
  parse: Parse,
  count: (file: string) => void,
  outputs: readonly string[],
): Compile {
  const { cwd, cache } = project;
  const system = outputs.reduce(withOutputNames, project.system);
  const isOutput = (file: string | undefined) =>
    file !== undefined && outputs.some((out) => isOutputFile(file, out, project.system));

  return (rootNames, libs) => {
    for (const file of rootNames) count(file);
    const options = { ...project.options, lib: [...new Set([...(project.options.lib ?? []), ...libs])] };
    const imports: Imports = new Map();
    const host: ts.CompilerHost = {
      ...createHost(system, cwd, (file, how) => (isOutput(file) ? undefined : parse(file, how)), cache),
      resolveModuleNameLiterals(literals, importer, _reference, _options, file) {
        const own = project.resolutionFor(importer);
        const results = literals.map((literal) => {
          const mode = ts.getModeForUsageLocation(file, literal, options);
          return ts.resolveModuleName(literal.text, importer, own.options, system, own.cache, undefined, mode);
        });
        imports.set(
          file,
          literals.map((literal, i) => ({ literal, resolved: results[i]?.resolvedModule?.resolvedFileName })),
        );
        return results;
      },
    };
    return compilationOf(ts.createProgram({ rootNames, options, host }), imports, project, isOutput);
  };
}

/** The files in `names`, followed by every file that they import or reference, directly or not. */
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
