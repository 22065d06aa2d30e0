import path from "node:path";
import { ts } from "ts-morph";
import { ancestors, slashed } from "../paths.js";
import { anyConstrainedParameter } from "../read/classes/skips.js";
import { errorsWithin } from "../read/compiler/internals.js";

export interface CompilerError {
  readonly file: ts.SourceFile;
  readonly start: number;
  readonly code: number;
  /** The first line of the compiler's message, without the details that follow it. */
  readonly message: string;
}

/** Identifies an error by its file and position, so that it can be recognised in another compilation. */
export const idOf = ({ file, start }: CompilerError): string => `${start} ${file.fileName}`;

const toErrors = (file: ts.SourceFile, diagnostics: readonly ts.Diagnostic[]): CompilerError[] =>
  diagnostics
    .filter(({ category }) => category === ts.DiagnosticCategory.Error)
    .map(({ start = 0, code, messageText }) => {
      return { file, start, code, message: typeof messageText === "string" ? messageText : messageText.messageText };
    });

/** "All declarations of ... must have identical type parameters." */
const DIFFERENT_PARAMETERS = 2428;

/**
 * Whether an error is the one that augmenting a class with a `T extends any` always causes. Such a class is augmented
 * only in a project whose `skipLibCheck` hides that error.
 */
function isFromAnyConstraint(program: ts.Program, { file, start, code }: CompilerError): boolean {
  if (code !== DIFFERENT_PARAMETERS) return false;
  const nodeAt = (node: ts.Node): ts.Node =>
    node.forEachChild((child) => (child.pos <= start && start < child.end ? nodeAt(child) : undefined)) ?? node;
  const symbol = program.getTypeChecker().getSymbolAtLocation(nodeAt(file));
  return symbol !== undefined && anyConstrainedParameter(symbol) !== undefined;
}

/** The errors in a file, or in some of its nodes. */
export function errorsIn(program: ts.Program, fileName: string, nodes?: readonly ts.Node[]): CompilerError[] {
  const file = program.getSourceFile(fileName);
  if (!file) return [];
  const semantic = nodes ? errorsWithin(program, file, nodes) : program.getSemanticDiagnostics(file);
  return toErrors(file, [...program.getSyntacticDiagnostics(file), ...semantic]).filter(
    (error) => !isFromAnyConstraint(program, error),
  );
}

/** The top-level statement at a position, or the statement within it if that is a namespace. */
function statementAt(statements: readonly ts.Statement[], position: number): ts.Statement | undefined {
  const found = statements.find(({ pos, end }) => pos <= position && position < end);
  const body = found && ts.isModuleDeclaration(found) ? found.body : undefined;
  return (body && ts.isModuleBlock(body) && statementAt(body.statements, position)) || found;
}

/** Whether `program` has an error at the same position as `error`, which comes from another compilation. */
export const hasError = (program: ts.Program, error: CompilerError): boolean =>
  hasErrorInStatement(program, error) ||
  errorsIn(program, error.file.fileName).some(({ start }) => start === error.start);

/**
 * Like `hasError`, but checks only the statement around the error, which is far quicker in a large file. It misses
 * errors that need the whole file, such as an unused `@ts-expect-error`.
 */
export function hasErrorInStatement(program: ts.Program, error: CompilerError): boolean {
  const file = program.getSourceFile(error.file.fileName);
  const statement = file?.isDeclarationFile && statementAt(file.statements, error.start);
  return !!statement && errorsIn(program, file.fileName, [statement]).some(({ start }) => start === error.start);
}

/** The length at which a message is cut for the report. The compiler can put pages of type text into one. */
const LONGEST = 300;

/** Formats an error for the report. Absolute paths are removed, so that the report is the same in every checkout. */
export function describe({ code, message }: CompilerError, cwd: string): string {
  let text = message.replace(/(?<=["'])[^"']*\/node_modules\//g, "");
  for (const folder of [...ancestors(cwd)].slice(0, -1))
    text = text.replaceAll(`"${folder}/`, `"${slashed(path.relative(cwd, folder)) || "."}/`);
  return `TS${code}: ${text.length > LONGEST ? `${text.slice(0, LONGEST)}…` : text}`;
}
