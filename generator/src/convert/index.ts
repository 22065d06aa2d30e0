// `autofluent/convert`: the engine of `autofluent convert`, for a tool that has a program of its own, such as a linter.
// It loads no compiler, and writes nothing.
import type TypeScript from "typescript";
import type { ts } from "ts-morph";
import { checkDrafts } from "./check/check-drafts.js";
import type { Edit, Span } from "./model/edits.js";
import { questionsOf } from "./plan/subjects.js";
import { openLibrary } from "./read/libraries.js";
import { KnownSteps } from "./read/probe.js";
import { recompilerFor } from "./read/programs.js";
import { type Compiler, sourceOf } from "./read/source.js";
import { toChains } from "./to-chains.js";

export { AutoFluentError } from "../errors.js";
export type { Edit };

export interface FindRunsOptions {
  /** The `typescript` module that made the program, in version 5.9 or 6. */
  readonly typescript: typeof TypeScript;
  readonly program: TypeScript.Program;
  readonly file: TypeScript.SourceFile;
  /** The modules whose steps to use, named as after the command's `--with`. */
  readonly with: readonly string[];
  /** The folder from which the modules in `with` are resolved. The default is `process.cwd()`. */
  readonly cwd?: string | undefined;
  /** The fewest steps that a run needs in order to be converted, as with the command's `--min-steps`. */
  readonly minSteps?: number | undefined;
}

/** Statements that can be one chain. Positions count from the start of the file's text. */
export interface FoundRun extends Span {
  /** The number of statements that become steps. */
  readonly steps: number;
  readonly edits: readonly Edit[];
}

export interface FoundRuns {
  /**
   * The runs, in the order of the text and without overlaps. A run inside another one is found once that one is
   * converted.
   */
  readonly runs: readonly FoundRun[];
  /**
   * The edits that add the imports which the chains need and the file lacks. If any run is converted, apply them once.
   */
  readonly imports: readonly Edit[];
}

/** Caches each program's known steps. A linter asks about many files, whose objects mostly have the same types. */
const knownSteps = new WeakMap<object, KnownSteps>();

/**
 * Finds the runs of a file that `autofluent convert` would change. It checks them in a copy of the program, and leaves
 * out those that add an error to the file.
 *
 * @throws {AutoFluentError} if a module in `with` cannot be found, or has no steps.
 */
export function findRuns(options: FindRunsOptions): FoundRuns {
  // The compiler inside ts-morph and the `typescript` package have one API, under two sets of types.
  const compiler = options.typescript as unknown as Compiler;
  const program = options.program as unknown as ts.Program;
  const cwd = options.cwd ?? process.cwd();
  const libraries = options.with.map((name) => openLibrary(compiler, name, cwd, program.getCompilerOptions()));
  const source = sourceOf(compiler, program, options.file.fileName);
  const known = knownSteps.get(program) ?? new KnownSteps();
  knownSteps.set(program, known);
  const checking = { recompile: recompilerFor(compiler, program), texts: new Map<string, string>() };
  known.ask(questionsOf(source, libraries), checking.recompile, checking.texts);
  const drafter = toChains({ libraries, known, minSteps: options.minSteps });
  const { rewrites = [], imports = [] } =
    checkDrafts(new Map([[source, new Set()]]), drafter, checking).drafts.get(source) ?? {};
  const runs = rewrites.map(({ start, end, steps, edits }) => ({
    start,
    end,
    steps,
    edits: edits.map(({ start, end, text }) => ({ start, end, text })),
  }));
  return { runs, imports };
}
