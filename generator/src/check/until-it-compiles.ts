import { AutoFluentError } from "../errors.js";
import type { Source } from "../inputs/source.js";
import type { Library } from "../model/library.js";
import { bundlerOnlyHint } from "./bundler-only.js";
import { checkOutput, type Declarations } from "./check-output.js";
import type { LeftOut } from "./failure.js";
import { leaveOut } from "./leave-out.js";

interface Options {
  /** The names of the target's inputs, as error messages quote them. */
  readonly input: string;
  /** The output's package.json, if it has one, which decides its module format. */
  readonly marker?: string;
  readonly onProgress?: (stage: string, done: number, total: number) => void;
}

/**
 * Prints and checks the declarations, and removes the failing parts from `library`, until they compile. That can take
 * several rounds, because a removal changes the rest: another member may take over the step's name, for example.
 */
export function untilItCompiles<Printed extends Declarations>(
  source: Source,
  library: Library,
  print: () => Printed,
  { input, marker, onProgress }: Options,
): { declarations: Printed; leftOut: LeftOut[]; warnings: readonly string[] } {
  const leftOut: LeftOut[] = [];
  let declarations = print();
  for (let round = 1; ; round++) {
    onProgress?.("checking, round", round, 0);
    const { error, failures, warnings } = checkOutput(source, library, declarations, marker);
    if (error === undefined && failures.length === 0) return { declarations, leftOut, warnings };

    const lost = leaveOut(library, failures);
    if (lost.length === 0 && !failures.some(({ kind }) => kind === "bases")) {
      const why = error ?? failures[0]?.cause.reason;
      throw new AutoFluentError(
        `The output for ${input} would not compile, whatever is left out: ${why}${bundlerOnlyHint(source)}`,
      );
    }
    leftOut.push(...lost);
    try {
      declarations = print();
    } catch (cause) {
      const [first] = leftOut;
      if (!(cause instanceof AutoFluentError && first)) throw cause;
      const message = `Too little of the output for ${input} compiles. ${first.name} ${first.reason}`;
      throw new AutoFluentError(`${message} Without such parts: ${cause.message}${bundlerOnlyHint(source)}`, { cause });
    }
  }
}
