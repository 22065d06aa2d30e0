import { ts } from "ts-morph";
import type { Source } from "../inputs/source.js";
import { locationOf } from "../inputs/files/system.js";
import { describe, errorsIn } from "./compiler-errors.js";

/** The errors by which the compiler asks for a file extension, as Node does in an ES module. */
const NEEDS_EXTENSION = new Set([2834, 2835]);

/** A sentence for an input whose own imports only a bundler can follow. No output can name what lies behind them. */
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
