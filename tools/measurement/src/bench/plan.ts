import type { Repeats } from "./section.js";

export interface Plan<S> {
  readonly sections: readonly (readonly [name: string, section: S])[];
  readonly repeats: Repeats;
  /** A quick run repeats too little for its figures to be kept. */
  readonly writesPage: boolean;
}

/** Reads the command line: names of sections, and `--quick`. */
export function planRun<S>(
  args: readonly string[],
  sections: Readonly<Record<string, S>>,
): Plan<S> | { error: string } {
  const names = args.filter((arg) => arg !== "--quick" && arg !== "--");
  const unknown = names.find((name) => !Object.hasOwn(sections, name));
  if (unknown !== undefined) {
    return {
      error: `"${unknown}" is neither --quick nor a section. The sections are: ${Object.keys(sections).join(", ")}.`,
    };
  }
  const isQuick = args.includes("--quick");
  return {
    sections: Object.entries(sections).filter(([name]) => names.length === 0 || names.includes(name)),
    repeats: (full) => (isQuick ? Math.ceil(full / 5) : full),
    writesPage: !isQuick,
  };
}
