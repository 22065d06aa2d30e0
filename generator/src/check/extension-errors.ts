// Checks `extend.d.ts` quickly. Each of its interfaces merges with a class, and checking that class already checks the
// merged type. So where the class is checked, only the interface's own members need to be.
import { ts } from "ts-morph";
import type { Source } from "../inputs/source.js";
import { libraryPartOf } from "./chain-errors.js";
import { type CompilerError, errorsIn } from "./compiler-errors.js";

/**
 * The errors that the quick check finds in `extend.d.ts`. If neither it nor the inputs have any, a full check would
 * find none.
 */
export function ownExtensionErrors(program: ts.Program, source: Source): CompilerError[] {
  const checker = program.getTypeChecker();
  const fileName = `${source.out}/extend.d.ts`;
  // Only these files are sure to report a class's errors. JavaScript files, and a directive such as `@ts-nocheck`, hide
  // them.
  const showingErrors = new Set(
    source.program
      .getSourceFiles()
      .filter((file) => source.owns(file) && /\.[cm]?ts$/.test(file.fileName) && !file.text.includes("@ts-"))
      .map((file) => file.fileName),
  );
  const isCheckedClass = (node: ts.Node): boolean =>
    ts.isClassDeclaration(node) && showingErrors.has(node.getSourceFile().fileName);

  function partsOf(node: ts.Statement): readonly ts.Node[] {
    if (ts.isModuleDeclaration(node) && node.body && ts.isModuleBlock(node.body))
      return node.body.statements.flatMap(partsOf);
    if (!ts.isInterfaceDeclaration(node) || node.heritageClauses) return [node];
    const merged = checker.getSymbolAtLocation(node.name)?.declarations ?? [];
    return merged.some(isCheckedClass) ? node.members.map(libraryPartOf) : [node];
  }

  return errorsIn(program, fileName, program.getSourceFile(fileName)?.statements.flatMap(partsOf) ?? []);
}
