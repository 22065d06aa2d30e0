// Finds the compiler errors that an output brings to a project, in its own files and in the library's.
import { relative } from "node:path";
import { type Diagnostic, typeCheck } from "@autofluent/testing/compilers";
import type { Scratch } from "@autofluent/testing/scratch";
import ts from "typescript";
import type { Library } from "./libraries.js";
import { compilerOptionsOf, type ModuleSetting } from "./project.js";

/** The compiler checks no types once it has found a syntax error. This file's error shows that it got that far. */
const SENTINEL = "sentinel.ts";

/** The message is left out, since it can quote a type that has gained extension methods. */
const keyOf = ({ file, line, code }: Diagnostic): string => `${file}:${line}:${code}`;

async function check(project: Scratch, library: Library, setting: ModuleSetting, files: readonly string[]) {
  project.write({ [SENTINEL]: "export const checked: string = 0;\n" });
  const paths = [SENTINEL, ...files].map((file) => project.path(file));
  // The tsconfig for this run lies outside the project, from where `types` would find only packages under `@types`.
  const roots = library.types && { typeRoots: [project.path("node_modules/@types"), project.path("node_modules")] };
  const errors = await typeCheck("7", paths, {
    ...compilerOptionsOf(library, setting),
    ...roots,
    singleThreaded: true,
  });
  const others = errors.filter(({ file }) => file !== project.path(SENTINEL));
  return { errors: others, isComplete: others.length < errors.length };
}

/** A file that loads the same declarations as the given ones do, without anything generated. */
function importsOf(project: Scratch, declarations: readonly string[]): string {
  const found = declarations.map((file) => ts.preProcessFile(project.read(file)));
  const names = (files: readonly ts.FileReference[]): string[] => files.map(({ fileName }) => fileName);
  const lines = [
    ...names(found.flatMap((file) => file.typeReferenceDirectives)).map((name) => `/// <reference types="${name}" />`),
    ...names(found.flatMap((file) => file.libReferenceDirectives)).map((name) => `/// <reference lib="${name}" />`),
    ...names(found.flatMap((file) => file.importedFiles))
      .filter((name) => !/^(?:\.|fluent-extensions(?:\/|$))/.test(name))
      .map((name) => `import type {} from ${JSON.stringify(name)};`),
    "export {};",
  ];
  return [...new Set(lines)].join("\n");
}

/** By project, setting and imports. The outputs with and without `--extend` mostly import the same modules. */
const ownErrors = new Map<string, ReadonlySet<string>>();

async function errorsAlone(
  project: Scratch,
  library: Library,
  setting: ModuleSetting,
  imports: string,
): Promise<ReadonlySet<string>> {
  const key = [project.dir, setting, imports].join("\n");
  const known = ownErrors.get(key);
  if (known) return known;
  project.write({ "library-alone.ts": imports });
  const found = new Set((await check(project, library, setting, ["library-alone.ts"])).errors.map(keyOf));
  ownErrors.set(key, found);
  return found;
}

/** Compiles files of the project with `skipLibCheck` off, and leaves out the errors that the library has alone. */
export async function addedErrors(
  project: Scratch,
  library: Library,
  setting: ModuleSetting,
  files: readonly string[],
): Promise<string[]> {
  const { errors, isComplete } = await check(project, library, setting, files);
  // An unfinished check keeps all of its errors, so that it never counts as a pass.
  const mayBeOwn = isComplete && errors.some(({ file }) => file?.startsWith(project.path("node_modules")));
  const known = mayBeOwn ? await errorsAlone(project, library, setting, importsOf(project, files)) : new Set();
  return errors
    .filter((error) => !known.has(keyOf(error)))
    .map(
      ({ file = project.dir, line, code, message }) => `${relative(project.dir, file)}:${line} TS${code} ${message}`,
    );
}
