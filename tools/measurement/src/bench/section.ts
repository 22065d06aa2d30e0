/** One target, and what was measured against it. */
export interface Verdict {
  /** Its key in notes.json. */
  readonly id: string;
  readonly measure: string;
  readonly target: string;
  readonly figure: string;
  readonly holds: boolean;
}

/** A heading row, and then the data. */
export type Table = readonly (readonly string[])[];

export interface Findings {
  readonly title: string;
  /** How the figures came about, in Markdown. */
  readonly method: string;
  readonly tables: readonly Table[];
  readonly verdicts: readonly Verdict[];
}

/** How often to repeat a measurement, given how often a full run does. */
export type Repeats = (full: number) => number;

export type Section = (repeats: Repeats) => Promise<Findings>;
