// A full check with `skipLibCheck` off spends nearly all its time in upstream's files. The compilers that have an API
// can be asked about some files only.
import { createRequire } from "node:module";
import { dirname, normalize } from "node:path";
import { type CompilerOptions, compilerFolder } from "../compilers.js";
import type ts from "typescript-6";

const DEFAULTS = {
  target: "es2022",
  lib: ["es2023", "dom", "dom.iterable"],
  module: "nodenext",
  types: [],
  strict: true,
};

export interface Compiled {
  readonly api: typeof ts;
  readonly program: ts.Program;
  /** The errors in the given files and in the declarations of extension methods. */
  faults(): string[];
}

export function compile(compiler: "5.9" | "6", files: readonly string[], json: CompilerOptions = {}): Compiled {
  const api: typeof ts = createRequire(import.meta.url)(compilerFolder(compiler));
  const folder = dirname(files[0] ?? "");
  const { options } = api.convertCompilerOptionsFromJson({ ...DEFAULTS, ...json }, folder);
  const host = { ...api.createCompilerHost(options), getCurrentDirectory: () => folder };
  const program = api.createProgram({ rootNames: files, options, host });
  const isOurs = ({ fileName }: ts.SourceFile) =>
    files.includes(normalize(fileName)) || /\/extend(\/\w+)?\.d\.ts$/.test(fileName);
  return {
    api,
    program,
    faults: () =>
      program
        .getSourceFiles()
        .filter(isOurs)
        .flatMap((file) => api.getPreEmitDiagnostics(program, file))
        .map((diagnostic) => api.formatDiagnostic(diagnostic, host)),
  };
}
