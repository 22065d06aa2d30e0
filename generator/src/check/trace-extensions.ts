// Traces the errors that `extend.d.ts` causes anywhere in a program to the classes and methods that are to blame.
import type { ts } from "ts-morph";
import type { Source } from "../inputs/source.js";
import { locationOf } from "../inputs/files/system.js";
import type { Library } from "../model/library.js";
import { cause } from "../model/skips.js";
import type { Printed } from "../print/origins.js";
import { blanked, findCulprit, type Part } from "./bisect.js";
import { type CompilerError, describe, errorsIn, hasError, hasErrorInStatement, idOf } from "./compiler-errors.js";
import type { Failure } from "./failure.js";

export interface ExtensionCheck {
  readonly source: Source;
  readonly library: Library;
  readonly printed: Printed;
  /** Compiles the inputs and the output, with this text as `extend.d.ts`. */
  readonly compile: (text: string) => ts.Program;
  /** The user's files that hold code, and so may call extension methods. */
  readonly callers: readonly string[];
}

export const mergedClasses = ({ library, printed }: ExtensionCheck): Part[] => {
  const merged = new Set(printed.ranges.map(({ origin }) => origin.type));
  return (library.classes?.all ?? []).flatMap(({ type }) => (type && merged.has(type) ? { type } : []));
};

/**
 * Finds the extension methods to leave out. `errors` are those that the program has only when it includes
 * `extend.d.ts`.
 */
export function traceExtensions(
  check: ExtensionCheck,
  errors: readonly CompilerError[],
): { failures: Failure[]; warnings: string[] } {
  const { source, printed, compile, callers } = check;
  const classes = mergedClasses(check);
  const gone: Part[] = [];
  const without = (parts: readonly Part[]): ts.Program => compile(blanked(printed, [...gone, ...parts]));
  const callerErrors = (program: ts.Program): string[] => callers.flatMap((file) => errorsIn(program, file).map(idOf));

  const failures: Failure[] = [];
  const warnings: string[] = [];
  let current = without([]);
  for (const error of errors) {
    if (!hasError(current, error)) continue;
    const test = hasErrorInStatement(current, error) ? hasErrorInStatement : hasError;
    const culprit = findCulprit(printed, classes, gone, (parts) => test(without(parts), error));
    if (!culprit) continue;
    const [location, message] = [locationOf(error.file, error.start, source.cwd), describe(error, source.cwd)];
    const next = without([culprit]);
    // The user may simply have called the method with a wrong argument. If removing the method causes new errors in
    // their code, it is in use, so it stays and they get a warning.
    const known = new Set(callerErrors(current));
    if (callers.includes(error.file.fileName) && callerErrors(next).some((id) => !known.has(id))) {
      warnings.push(`${location} does not compile with the extension methods that your code uses: ${message}`);
      continue;
    }
    const isOurs = error.file.fileName === `${source.out}/extend.d.ts`;
    const why = isOurs ? cause("does-not-compile", message) : cause("breaks-input", location, message);
    const { type, step: name } = culprit;
    failures.push(
      name === undefined ? { kind: "class", type, cause: why } : { kind: "method", type, name, cause: why },
    );
    gone.push(culprit);
    current = next;
  }
  return { failures, warnings };
}
