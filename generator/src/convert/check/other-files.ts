// A conversion can break a file that it does not touch: `/extend` changes the library's types for the whole project,
// and a first import hides a script's globals.
import type { ts } from "ts-morph";
import { extendModulesOf } from "../read/extensions.js";
import { type Compiler, sourceOf } from "../read/source.js";
import { newErrors } from "./new-errors.js";

/** The files of a program that belong to the project, and not to a package or to the compiler. */
export const projectFilesOf = (program: ts.Program): ts.SourceFile[] => {
  const roots = new Set(program.getRootFileNames());
  return program
    .getSourceFiles()
    .filter(
      (file) => roots.has(file.fileName) || (!file.isDeclarationFile && !program.isSourceFileFromExternalLibrary(file)),
    );
};

function changesGlobals(ts: Compiler, before: ts.Program, after: ts.Program, changed: readonly string[]): boolean {
  return changed.some((name) => {
    const [old, now] = [sourceOf(ts, before, name), sourceOf(ts, after, name)];
    return (
      extendModulesOf(old).size !== extendModulesOf(now).size ||
      ts.isExternalModule(old.file) !== ts.isExternalModule(now.file)
    );
  });
}

/**
 * Finds the first new error in a file that was not converted. It searches only if the conversion could affect other
 * files.
 */
export function errorElsewhere(
  ts: Compiler,
  before: ts.Program,
  after: ts.Program,
  changed: readonly string[],
): ts.Diagnostic | undefined {
  if (!changesGlobals(ts, before, after, changed)) return undefined;
  for (const file of projectFilesOf(before)) {
    if (after.getSourceFile(file.fileName)?.text !== file.text) continue;
    const [error] = newErrors(sourceOf(ts, before, file.fileName), sourceOf(ts, after, file.fileName), []);
    if (error) return error;
  }
  return undefined;
}
