import path from "node:path";
import { ts } from "ts-morph";
import { ancestors, slashed } from "../paths.js";
import { errorsWithin } from "../read/compiler/internals.js";

export interface CompilerError {
  readonly file: ts.SourceFile;
  readonly start: number;
  readonly code: number;
  /** Without the lines of detail that follow it. */
  readonly message: string;
}

/** The same for one error in several programs. */
export const idOf = ({ file, start }: CompilerError): string => `${start} ${file.fileName}`;

const toErrors = (file: ts.SourceFile, diagnostics: readonly ts.Diagnostic[]): CompilerError[] =>
  diagnostics
    .filter(({ category }) => category === ts.DiagnosticCategory.Error)
    .map(({ start = 0, code, messageText }) => {
      return { file, start, code, message: typeof messageText === "string" ? messageText : messageText.messageText };
    });

/** The errors in a file, or in some of its nodes. */
export function errorsIn(program: ts.Program, fileName: string, nodes?: readonly ts.Node[]): CompilerError[] {
  const file = program.getSourceFile(fileName);
  if (!file) return [];
  const semantic = nodes ? errorsWithin(program, file, nodes) : program.getSemanticDiagnostics(file);
  return toErrors(file, [...program.getSyntacticDiagnostics(file), ...semantic]);
}

/** The statement of a file or of a namespace that holds a position. */
function statementAt(statements: readonly ts.Statement[], position: number): ts.Statement | undefined {
  const found = statements.find(({ pos, end }) => pos <= position && position < end);
  const body = found && ts.isModuleDeclaration(found) ? found.body : undefined;
  return (body && ts.isModuleBlock(body) && statementAt(body.statements, position)) || found;
}

/** Whether another program has an error in the same place. */
export const hasError = (program: ts.Program, error: CompilerError): boolean =>
  hasErrorInStatement(program, error) ||
  errorsIn(program, error.file.fileName).some(({ start }) => start === error.start);

/** Far cheaper in a large file. It misses what only the check of a whole file finds, such as an unused directive. */
export function hasErrorInStatement(program: ts.Program, error: CompilerError): boolean {
  const file = program.getSourceFile(error.file.fileName);
  const statement = file?.isDeclarationFile && statementAt(file.statements, error.start);
  return !!statement && errorsIn(program, file.fileName, [statement]).some(({ start }) => start === error.start);
}

/** The compiler writes whole types into a message, and a report is no place for pages of them. */
const LONGEST = 300;

/** An error for the report, which must be the same in every checkout and so holds no absolute path. */
export function describe({ code, message }: CompilerError, cwd: string): string {
  let text = message.replace(/(?<=["'])[^"']*\/node_modules\//g, "");
  for (const folder of [...ancestors(cwd)].slice(0, -1))
    text = text.replaceAll(`"${folder}/`, `"${slashed(path.relative(cwd, folder)) || "."}/`);
  return `TS${code}: ${text.length > LONGEST ? `${text.slice(0, LONGEST)}…` : text}`;
}
