import type { Step } from "fluent-extensions/definitions";
import type { Dialect } from "fluent-extensions/runtime";

/** `fluent(o).name(value)`, or `o.withName(value)`. */
export type Spelling = "fluent" | "extend";

/** What the steps of one generated module mean. */
export interface Vocabulary {
  readonly spelling: Spelling;
  readonly dialect: Dialect;
  /** By the names that this spelling gives them. */
  readonly steps: ReadonlyMap<string, Step>;
}

/** A module that `--with` names. */
export interface Library extends Vocabulary {
  /** As the user wrote it. */
  readonly name: string;
  /** The file that declares the module. */
  readonly types: string;
  /** Whether files import it by a relative path, and not by `name`. */
  readonly isLocal: boolean;
  /** The steps whose first statement has a path, by `pathKey`. */
  readonly byPath: ReadonlyMap<string, readonly (readonly [name: string, step: Step])[]>;
}

export const pathKey = (path: readonly string[]): string => JSON.stringify(path);
