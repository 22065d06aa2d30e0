// What the survey finds for one library. It passes between processes, and so is plain data.
import type { Generated } from "autofluent";
import type { ModuleSetting } from "./project.js";

export interface Failed {
  readonly error: string;
}

export interface Tried {
  readonly report: Pick<Generated["report"], "extensions" | "totals">;
  /** What the generator left out because it did not compile. */
  readonly leftOut: readonly string[];
  readonly errors: Readonly<Record<ModuleSetting, readonly string[]>>;
  /** The command refuses the library under `nodenext`, where its own imports lead nowhere. */
  readonly isForBundlers?: boolean;
}

export interface Chains extends Tried {
  /** The faults that the completeness check found. */
  readonly incomplete: readonly string[] | Failed;
  /** Missing where the library has no set-up. */
  readonly setupErrors?: readonly string[];
}

export interface Extensions extends Tried {
  readonly missingImports: readonly string[];
}

export interface Result {
  readonly chains: Chains | Failed;
  readonly extensions: Extensions | Failed;
}

export const failure = (error: string): Result => ({ chains: { error }, extensions: { error } });
