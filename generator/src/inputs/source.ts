import type { ts } from "ts-morph";
import type { Input } from "../model/input.js";
import type { Tsconfig } from "./project/tsconfig.js";
import type { Directive } from "./resolve/root.js";

/** A module, and the specifier by which the output imports it. */
export interface PublicModule {
  readonly specifier: string;
  /** The module's own symbol: that of a source file, or of a `declare module` block. */
  readonly symbol: ts.Symbol;
}

/** The modules, scripts and files of the program that belong to one input. */
export interface SourceInput extends Input {
  /**
   * The inputs as they were written. For a package of chains they are its library's, such as `three` for
   * `three.autofluent`.
   */
  readonly askedFor: readonly string[];
  /** The specifiers of those `Source.entries` that belong to this input. */
  readonly modules: ReadonlySet<string>;
  readonly scripts: ReadonlySet<ts.SourceFile>;
  owns(this: void, file: ts.SourceFile): boolean;
}

/** A target's inputs, resolved and compiled with strict null checks. */
export interface Source {
  readonly program: ts.Program;
  readonly cwd: string;
  /** The absolute path of the output's folder. */
  readonly out: string;
  readonly tsconfig: Tsconfig | undefined;
  /** The inputs, in order. There is only one, which holds them all, unless the target names a package of chains. */
  readonly inputs: readonly SourceInput[];
  /** The user's own files among the inputs and their imports. */
  readonly ownFiles: readonly ts.SourceFile[];
  /** The modules whose exported types get chains. A type that several of them export is imported from the first. */
  readonly entries: readonly PublicModule[];
  /** The scripts whose global types get chains. */
  readonly scripts: readonly ts.SourceFile[];
  /** Further modules that the output may import, only to name a type. */
  readonly dependencies: readonly PublicModule[];
  /** The inputs' own dependencies, as far as the project resolves them to the same files and so can import them too. */
  indirectDependencies(): PublicModule[];
  readonly directives: readonly Directive[];
  /** Warnings for the user about modules that were skipped and types that could not be found. */
  readonly warnings: readonly string[];
  /** The specifier by which a file inside one of the input packages can be imported, if it can. */
  specifierOf(file: ts.SourceFile): string | undefined;
  /** Whether a file belongs to the inputs, and not to a dependency or to the compiler. */
  owns(file: ts.SourceFile): boolean;
  /** The specifier of the first of `entries` that imports a file, directly or not. */
  entryBehind(file: ts.SourceFile): string | undefined;
  importsExtend(file: ts.SourceFile): boolean;
  isCommonJs(file: ts.SourceFile): boolean;
  /**
   * Compiles an output before it is written, under the project's `module` setting. `files` maps names in `out` to their
   * text, and `others` are the paths of further files to include.
   */
  compileOutput(files: ReadonlyMap<string, string>, others: readonly string[]): ts.Program;
}
