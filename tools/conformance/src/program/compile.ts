import { join } from "node:path";
import type ts from "typescript";

/** The options of a strict user's project. Every supported compiler knows them. */
export const consumerOptions = {
  strict: true,
  noEmit: true,
  skipLibCheck: false,
  target: "es2022",
  module: "preserve",
  moduleResolution: "bundler",
  lib: ["es2024", "esnext.disposable", "dom", "dom.iterable", "dom.asynciterable"],
  types: [],
};

/** Gives the text to use for a file in place of the one on disk, if any. */
export type Overlay = (file: string) => string | undefined;

const parsedLibs = new Map<string, ts.SourceFile | undefined>();

/** A program on one of the compilers that have an API. Their own libraries are parsed once for all programs. */
export function compile(
  compiler: typeof ts,
  folder: string,
  roots: readonly string[],
  overlay: Overlay,
  settings: object = {},
): ts.Program {
  const { options, errors } = compiler.convertCompilerOptionsFromJson({ ...consumerOptions, ...settings }, folder);
  if (errors[0]) throw new Error(compiler.flattenDiagnosticMessageText(errors[0].messageText, "\n"));
  const disk = compiler.createCompilerHost(options);
  const libFolder = join(compiler.getDefaultLibFilePath(options), "..");
  const host: ts.CompilerHost = {
    ...disk,
    getCurrentDirectory: () => folder,
    getSourceFile(file, language) {
      const text = overlay(file);
      if (text !== undefined) return compiler.createSourceFile(file, text, language);
      if (!file.startsWith(libFolder)) return disk.getSourceFile(file, language);
      if (!parsedLibs.has(file)) parsedLibs.set(file, disk.getSourceFile(file, language));
      return parsedLibs.get(file);
    },
  };
  return compiler.createProgram(roots, options, host);
}
