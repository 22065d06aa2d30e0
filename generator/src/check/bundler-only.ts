import { ts } from "ts-morph";
import type { Source } from "../inputs/source.js";
import { locationOf } from "../inputs/files/system.js";
import { describe, errorsIn } from "./compiler-errors.js";

/** The codes of the compiler's errors for a relative import that lacks the file extension which Node requires. */
const NEEDS_EXTENSION = new Set([2834, 2835]);

/**
 * A sentence to add to an error if the input's own imports resolve only with a bundler's rules, or else an empty
 * string.
 */
export function bundlerOnlyHint(source: Source): string {
  const files = source.program.getSourceFiles().filter((file) => source.owns(file));
  const program = source.compileOutput(
    new Map(),
    files.map(({ fileName }) => fileName),
  );
  for (const { fileName } of files) {
    const imports = program
      .getSourceFile(fileName)
      ?.statements.filter((node) => ts.isImportDeclaration(node) || ts.isExportDeclaration(node));
    const error = imports?.length && errorsIn(program, fileName, imports).find(({ code }) => NEEDS_EXTENSION.has(code));
    if (!error) continue;
    const where = `${locationOf(error.file, error.start, source.cwd)}: ${describe(error, source.cwd)}`;
    return ` The input's own imports do not resolve under this project's module setting, and need "moduleResolution": "bundler". ${where}`;
  }
  return "";
}
