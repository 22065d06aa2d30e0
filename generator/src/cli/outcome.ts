import type { LeftOut } from "../check/failure.js";
import type { Report } from "../model/report.js";
import type { Change } from "../write/plan.js";

/** The result of generating one target, as the command prints it. */
export interface Outcome {
  readonly input: readonly string[];
  readonly out: string;
  readonly report: Report;
  readonly leftOut: readonly LeftOut[];
  readonly warnings: readonly string[];
  readonly suggestions: readonly string[];
  readonly changes: readonly Change[];
}
