import type { ts } from "ts-morph";
import { isLibFile } from "../files/libs.js";
import type { Root } from "../resolve/root.js";
import { type Compilation, reachableFrom } from "./compile.js";

/** The user's own files: the file inputs and all that they import, except files in packages. */
export function ownFiles(compilation: Compilation, roots: readonly Root[]): Set<ts.SourceFile> {
  const names = roots.filter(({ folder, kind }) => kind !== "lib" && folder === undefined).map(({ file }) => file);
  return reachableFrom(
    compilation,
    names,
    ({ target }) =>
      !target?.fileName.includes("/node_modules/") &&
      !(target && compilation.program.isSourceFileFromExternalLibrary(target)),
  );
}

/** The files of a `lib:` input. A library that only lists others, as `es2015` does, is expanded into those. */
function libFiles({ program }: Compilation, root: Root): string[] {
  const names = new Set([root.file]);
  for (const name of names) {
    const file = program.getSourceFile(name);
    if (file?.statements.length !== 0) continue;
    for (const { fileName } of file.libReferenceDirectives) names.add(name.replace(/[^/]+$/, `lib.${fileName}.d.ts`));
  }
  return [...names].filter(isLibFile);
}

/** A root's file, and every file that it loads through `/// <reference path>` lines. */
export function scriptFiles(compilation: Compilation, root: Root): Set<ts.SourceFile> {
  return reachableFrom(
    compilation,
    root.kind === "lib" ? libFiles(compilation, root) : [root.file],
    ({ kind }) => kind === "path",
  );
}

/** Returns a test of whether a file belongs to the inputs, and not to one of their dependencies or to the compiler. */
export function ownership(compilation: Compilation, roots: readonly Root[]): (file: ts.SourceFile) => boolean {
  const owned = ownFiles(compilation, roots);
  for (const root of roots) if (root.kind === "lib") for (const file of scriptFiles(compilation, root)) owned.add(file);
  const folders = [...new Set(roots.flatMap(({ folder }) => folder ?? []))];
  for (const file of compilation.program.getSourceFiles()) {
    const { fileName } = file;
    if (
      folders.some((folder) => fileName.startsWith(`${folder}/`) && !fileName.includes("/node_modules/", folder.length))
    )
      owned.add(file);
  }
  return (file) => owned.has(file);
}
