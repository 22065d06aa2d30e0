import type { Step } from "fluent-extensions/definitions";
import type { Dialect } from "fluent-extensions/runtime";

/** The two ways to write a chain: `fluent(o).name(value)`, or `o.withName(value)`. */
export type Spelling = "fluent" | "extend";

/** What the steps of one generated module mean. */
export interface Vocabulary {
  readonly spelling: Spelling;
  readonly dialect: Dialect;
  /** The module's steps, keyed by their names in this spelling: `name` for `fluent`, `withName` for `extend`. */
  readonly steps: ReadonlyMap<string, Step>;
}

/** A module that `--with` names. */
export interface Library extends Vocabulary {
  /** The module's name, as the user wrote it after `--with`. */
  readonly name: string;
  /** The file that declares the module. */
  readonly types: string;
  /** Whether converted files import the module by a relative path, and not by `name`. */
  readonly isLocal: boolean;
  /**
   * The steps, keyed by the `pathKey` of each member that they assign or call. The statement `o.position.y = 1` finds
   * its step under the key for `["position", "y"]`.
   */
  readonly byPath: ReadonlyMap<string, readonly (readonly [name: string, step: Step])[]>;
}

export const pathKey = (path: readonly string[]): string => JSON.stringify(path);
