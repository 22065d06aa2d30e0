// The checking stage: compiles the declarations before they are written, and reports which parts must be left out.
import { ts } from "ts-morph";
import type { Source } from "../inputs/source.js";
import type { Library } from "../model/library.js";
import { type Cause, cause } from "../model/skips.js";
import type { Origin, Printed } from "../print/origins.js";
import { blanked } from "./bisect.js";
import { chainErrors } from "./chain-errors.js";
import { type CompilerError, describe, errorsIn, hasError } from "./compiler-errors.js";
import { ownExtensionErrors } from "./extension-errors.js";
import type { Failure } from "./failure.js";
import { traceChains } from "./trace-chains.js";
import { type ExtensionCheck, mergedClasses, traceExtensions } from "./trace-extensions.js";

export interface Declarations {
  readonly index: Printed;
  readonly extend?: Printed;
}

export interface Verdict {
  /** The first error in the output's own files. If `failures` is empty, leaving parts out cannot fix it. */
  readonly error?: string;
  readonly failures: readonly Failure[];
  readonly warnings: readonly string[];
}

const originOf = ({ ranges }: Printed, error: CompilerError): Origin =>
  ranges.find(({ start, end }) => start <= error.start && error.start <= end)?.origin ?? {};

function chainVerdict(source: Source, library: Library, index: Printed, errors: readonly CompilerError[]): Verdict {
  const traced = errors.map((error) => ({
    origin: originOf(index, error),
    code: error.code,
    cause: cause("does-not-compile", describe(error, source.cwd)),
  }));
  return { error: errors[0] && describe(errors[0], source.cwd), failures: traceChains(library, traced), warnings: [] };
}

/**
 * Whether an interface in `extend.d.ts` found no class to merge with. It then declares a new type of that name, which
 * can hide the error that `index.d.ts` would have for the missing class.
 */
function declaresOwnTypes(program: ts.Program, fileName: string): boolean {
  const checker = program.getTypeChecker();
  const isAlone = (node: ts.Node): boolean =>
    ts.isInterfaceDeclaration(node)
      ? checker.getSymbolAtLocation(node.name)?.declarations?.length === 1
      : ts.forEachChild(node, isAlone) === true;
  const file = program.getSourceFile(fileName);
  return file !== undefined && isAlone(file);
}

const mergedInto = ({ classes }: Library, module: string, why: Cause): Failure[] =>
  (classes?.all ?? []).flatMap(({ type, merges }) =>
    type && merges.some((merge) => merge.module === module) ? { kind: "class", type, cause: why } : [],
  );

function extensionVerdict(check: ExtensionCheck, index: Printed): Verdict {
  const { source, library, printed, compile } = check;
  const program = compile(printed.text);
  let plain: ts.Program | undefined;
  const withoutMerges = (): ts.Program => (plain ??= compile(blanked(printed, mergedClasses(check))));
  const isOld = (error: CompilerError): boolean => hasError(withoutMerges(), error);

  const inIndex = chainErrors(program, `${source.out}/index.d.ts`);
  const mayHideErrors = declaresOwnTypes(program, `${source.out}/extend.d.ts`);
  const ofChains = mayHideErrors ? chainErrors(withoutMerges(), `${source.out}/index.d.ts`) : inIndex.filter(isOld);
  if (ofChains.length > 0) return chainVerdict(source, library, index, ofChains);

  const inInputs = (): CompilerError[] =>
    source.program
      .getSourceFiles()
      .filter((file) => source.owns(file))
      .flatMap(({ fileName }) => errorsIn(program, fileName));
  const isClean = inIndex.length === 0 && ownExtensionErrors(program, source).length === 0 && inInputs().length === 0;
  if (isClean) return { failures: [], warnings: [] };

  const inExtend = errorsIn(program, `${source.out}/extend.d.ts`);
  const error = [...inExtend, ...inIndex].map((each) => describe(each, source.cwd))[0];
  const failures = inExtend.flatMap((each): Failure | Failure[] => {
    const { type, step: name, module } = originOf(printed, each);
    const why = cause("does-not-compile", describe(each, source.cwd));
    if (module !== undefined) return mergedInto(library, module, why);
    return type && name !== undefined ? { kind: "method", type, name, cause: why } : [];
  });
  if (failures.length > 0) return { error, failures, warnings: [] };

  const errors = [...inInputs(), ...inExtend, ...inIndex].filter((each) => !isOld(each));
  return { error, ...(errors.length > 0 ? traceExtensions(check, errors) : { failures: [], warnings: [] }) };
}

export function checkOutput(
  source: Source,
  library: Library,
  { index, extend }: Declarations,
  marker?: string,
): Verdict {
  const files = new Map([["index.d.ts", index.text]]);
  if (marker !== undefined) files.set("package.json", marker);
  if (!extend)
    return chainVerdict(
      source,
      library,
      index,
      chainErrors(source.compileOutput(files, []), `${source.out}/index.d.ts`),
    );

  const own = source.ownFiles.map(({ fileName }) => fileName);
  const callers = source.ownFiles.flatMap((file) => (file.isDeclarationFile ? [] : file.fileName));
  const compile = (text: string): ts.Program => source.compileOutput(new Map(files).set("extend.d.ts", text), own);
  return extensionVerdict({ source, library, printed: extend, compile, callers }, index);
}
