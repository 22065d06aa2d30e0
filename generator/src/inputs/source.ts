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

/** One input's share of the program. */
export interface SourceInput extends Input {
  /** The packages, modules and files by name. For a package of chains, they are those that it stands for. */
  readonly askedFor: readonly string[];
  /** The specifiers of its `Source.entries`. */
  readonly modules: ReadonlySet<string>;
  readonly scripts: ReadonlySet<ts.SourceFile>;
  owns(this: void, file: ts.SourceFile): boolean;
}

/** A target's inputs, resolved and compiled with strict null checks. */
export interface Source {
  readonly program: ts.Program;
  readonly cwd: string;
  /** The output's folder, absolute. */
  readonly out: string;
  readonly tsconfig: Tsconfig | undefined;
  /** In order. Unless a package of chains is among a target's inputs, they all count as one. */
  readonly inputs: readonly SourceInput[];
  /** The user's own files among the inputs and their imports. */
  readonly ownFiles: readonly ts.SourceFile[];
  /** The modules whose exported types get chains. A type that several export is named through the first. */
  readonly entries: readonly PublicModule[];
  /** The scripts whose global types get chains. */
  readonly scripts: readonly ts.SourceFile[];
  /** Further modules that the output may import, only to name a type. */
  readonly dependencies: readonly PublicModule[];
  readonly directives: readonly Directive[];
  /** What was passed over, in words for the user. */
  readonly warnings: readonly string[];
  /** The specifier by which a file inside one of the input packages can be imported, if it can. */
  specifierOf(file: ts.SourceFile): string | undefined;
  /** Whether a file belongs to the inputs, and not to a dependency or to the compiler. */
  owns(file: ts.SourceFile): boolean;
  /** The first entry whose import brings a file into a program. */
  entryBehind(file: ts.SourceFile): string | undefined;
  importsExtend(file: ts.SourceFile): boolean;
  isCommonJs(file: ts.SourceFile): boolean;
  /** Compiles an output's files, by their names in `out`, and some others, under the project's module setting. */
  compileOutput(files: ReadonlyMap<string, string>, others: readonly string[]): ts.Program;
}
