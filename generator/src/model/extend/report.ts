// The `extensions` section of `report.json`: what `extend.js` installs, what it does not, and why.
import type { Skip } from "../library.js";

/** A class lists what it adds to the classes that it extends. */
export interface ReportedClass {
  /** Keys of `ExtensionsReport.classes`. */
  readonly extends?: readonly string[];
  /** Each class has the verbs too, but for those in `skipped`. */
  readonly steps: readonly string[];
  /** Steps and verbs that it does not get. What its chain lacks as well is not repeated here. */
  readonly skipped?: readonly Skip[];
}

export interface ExtensionsReport {
  /** By the keys of `Report.types`. */
  readonly classes: Readonly<Record<string, ReportedClass>>;
  /** Classes that have a chain and get no methods of their own, with the reason. They still inherit their bases'. */
  readonly skippedClasses: Readonly<Record<string, string>>;
}
