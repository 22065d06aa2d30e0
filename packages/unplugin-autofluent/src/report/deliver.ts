import type { Options, UncompiledChain } from "../options.js";

interface Delivery {
  readonly warn: (message: string) => void;
  /**
   * Whether an error from a `report` function fails the build. Configurations rely on such a function to guard their
   * plain modules, and must go on building whatever their components, workers and dependencies hold.
   */
  readonly mayFail: boolean;
}

const describe = ({ file, line, column, reason }: UncompiledChain): string =>
  `${file}:${line}:${column}: not compiled: ${reason}`;

/** Passes on what one module leaves uncompiled, in the way that the `report` option asks for. */
export function deliver(
  chains: readonly UncompiledChain[],
  report: Options["report"],
  { warn, mayFail }: Delivery,
): void {
  if (report === "error" && chains.length > 0) throw new Error(chains.map(describe).join("\n"));
  for (const chain of chains) {
    if (report === true) warn(describe(chain));
    if (typeof report !== "function") continue;
    try {
      report(chain);
    } catch (error) {
      if (mayFail) throw error;
      warn(describe(chain));
    }
  }
}
