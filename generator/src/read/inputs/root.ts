import type { Directive } from "../source.js";

/** A file that the program starts from, and how the output reaches it. */
export interface Root {
  /** As the user wrote it, for messages. */
  readonly input: string;
  /** Absolute, with symbolic links followed. */
  readonly file: string;
  /** What the output imports, if the file turns out to be a module or to declare one of this name. */
  readonly specifier: string;
  /** What the output references instead, if the file turns out to be a script. */
  readonly directive: Directive;
  readonly kind: "ambient" | "file" | "lib" | "package";
  /** The folder of the package that holds the declarations. */
  readonly folder?: string;
  /** Whether it is a subpath that nobody asked for by name, so that a fault in it must not fail the run. */
  readonly optional?: boolean;
}
