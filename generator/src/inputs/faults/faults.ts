import { isUtf8 } from "node:buffer";
import { readFileSync } from "node:fs";
import { ts } from "ts-morph";
import type { Compilation, Reference } from "../compile/compile.js";
import { findNode } from "../compile/find-node.js";
import { doesWithout, packageFolderOf, packageNameOf, readPackageJson } from "../packages/package-json.js";
import type { Project } from "../project/project.js";
import { diagnoseImport } from "./missing-import.js";
import { isImportInTypes, isNameInTypes, shapesType } from "./type-uses.js";

/** A problem in an input file that would make its types wrong, such as a syntax error or an unresolved import. */
export interface Fault {
  readonly position: number;
  readonly message: string;
  /** A mild fault gives a warning. Any other fault stops its file from being read. */
  readonly mild?: boolean;
  /** Whether the cause is a package that is not installed, or that has no types. */
  readonly needsPackage?: boolean;
  /**
   * Whether the fault is a broken import inside a library. Code that uses the library still compiles under
   * `skipLibCheck`.
   */
  readonly isDangling?: boolean;
}

/** Finds text that is not UTF-8. We cannot tell which code page it is in, so it is accepted only inside comments. */
function encodingFaults(file: ts.SourceFile, hasSyntaxErrors: boolean): Fault[] {
  const position = file.text.indexOf("\uFFFD");
  if (position < 0) return [];
  const bytes = readFileSync(file.fileName);
  if (isUtf8(bytes) || bytes.includes(0)) return [];
  const literal = findNode(file, (node) => ts.isStringLiteralLike(node) && node.text.includes("\uFFFD"));
  return [
    {
      position: literal?.end ?? position,
      message: "the text is not UTF-8. Save the file as UTF-8.",
      mild: !literal && !hasSyntaxErrors,
    },
  ];
}

/**
 * Whether the author expects this import to be missing: it has `@ts-ignore`, or its package is optional or for
 * development.
 */
function isExcused(file: ts.SourceFile, { text, literal }: Reference): boolean {
  const isInstalled = file.fileName.includes("/node_modules/");
  if (isInstalled && doesWithout(readPackageJson(packageFolderOf(file.fileName)), packageNameOf(text))) return true;
  const statement = ts.findAncestor(
    literal,
    (node) => ts.isStatement(node) || ts.isTypeElement(node) || ts.isClassElement(node),
  );
  return statement !== undefined && /@ts-(?:ignore|expect-error)/.test(file.text.slice(statement.pos, literal?.end));
}

function importFaults(
  { program, referencesOf }: Compilation,
  file: ts.SourceFile,
  isOwnFile: boolean,
  project: Project,
): Fault[] {
  const checker = program.getTypeChecker();
  return referencesOf(file)
    .filter(
      ({ target, literal }) =>
        !target && (!literal || (!checker.getSymbolAtLocation(literal) && isImportInTypes(literal))),
    )
    .map((reference) => {
      const { advice, isDangling } = diagnoseImport(reference, file, isOwnFile, project);
      return {
        position: reference.position,
        message: `cannot find the types of ${JSON.stringify(reference.text)}, which would become any. ${advice}`.trim(),
        mild: isExcused(file, reference),
        needsPackage: reference.kind !== "path" && !/^[./#]/.test(reference.text),
        isDangling,
      };
    });
}

/**
 * Finds an import of a name that is not exported, and a type that nothing declares. This walks the whole file, which is
 * too slow for libraries, so it runs only on the user's own files.
 */
function nameFaults({ program }: Compilation, file: ts.SourceFile): Fault[] {
  const checker = program.getTypeChecker();
  const isMissingExport = (node: ts.Node) => {
    if (!ts.isImportSpecifier(node) && !ts.isExportSpecifier(node)) return false;
    const { moduleSpecifier } = ts.isImportSpecifier(node) ? node.parent.parent.parent : node.parent.parent;
    const symbol =
      moduleSpecifier && checker.getSymbolAtLocation(moduleSpecifier) && checker.getSymbolAtLocation(node.name);
    if (!symbol || !(symbol.flags & ts.SymbolFlags.Alias) || !checker.isUnknownSymbol(checker.getAliasedSymbol(symbol)))
      return false;
    return ts.isExportSpecifier(node) || isNameInTypes(node.name);
  };
  const isUndeclared = (node: ts.Node) => {
    if (!ts.isTypeReferenceNode(node) || ts.isConstTypeReference(node) || !shapesType(node)) return false;
    const name = node.typeName.getText().split(".")[0] ?? "";
    return (
      !checker.resolveName(name, node, ts.SymbolFlags.All, false) &&
      (checker.getTypeFromTypeNode(node).flags & ts.TypeFlags.Any) !== 0
    );
  };
  const missing = findNode(file, isMissingExport);
  const undeclared = findNode(file, isUndeclared);
  return [
    ...(missing
      ? [{ position: missing.end, message: `the module has no export ${missing.getText()}, which would become any.` }]
      : []),
    ...(undeclared
      ? [
          {
            position: undeclared.end,
            message: `cannot find the type ${undeclared.getText()}, which becomes any.`,
            mild: true,
          },
        ]
      : []),
  ];
}

export function faultsOf(compilation: Compilation, file: ts.SourceFile, isOwnFile: boolean, project: Project): Fault[] {
  const syntax = compilation.program
    .getSyntacticDiagnostics(file)
    .slice(0, 1)
    .map(({ start, messageText }) => ({
      position: start,
      message: `syntax error: ${ts.flattenDiagnosticMessageText(messageText, " ")}`,
    }));
  return [
    ...encodingFaults(file, syntax.length > 0),
    ...syntax,
    ...importFaults(compilation, file, isOwnFile, project),
    ...(isOwnFile ? nameFaults(compilation, file) : []),
  ];
}
