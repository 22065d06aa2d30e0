// A generic type can lead to new types without end, so the search for unexported types has limits. A type that lies
// beyond one gets no chain, and the user is warned.
import { listOf } from "../../list-of.js";

/** Each limit, and how a warning describes the types beyond it. `%d` stands for the limit. */
export const LIMITS = {
  depth: { most: 12, beyond: "more than %d unexported types lie on the way" },
  alike: { most: 8, beyond: "objects there have to share the chains of %d other instances of their generic type" },
  arrays: { most: 3, beyond: "arrays nest more than %d deep on the way" },
  /** The core's `Result` type tells only this many overloads apart. */
  overloads: { most: 4, beyond: "only the results of a function's last %d overloads are followed" },
  /** Telling the members of a union apart takes quadratic time. */
  alternatives: { most: 12, beyond: "the result is a union of more than %d types" },
  variants: { most: 24, beyond: "the type parameter has more than %d variants" },
} as const;

export type Limit = keyof typeof LIMITS;

/** A type that would have had a chain, but for a limit. */
export interface Missed {
  readonly limit: Limit;
  readonly path: readonly string[];
}

/** One warning for each limit that cost a type its chain. */
export function limitWarnings(missed: readonly Missed[]): string[] {
  return Object.entries(LIMITS).flatMap(([name, { most, beyond }]) => {
    const paths = new Set(missed.filter(({ limit }) => limit === name).map(({ path }) => path.join(".")));
    if (paths.size === 0) return [];
    const why = beyond.replace("%d", String(most));
    return `No chain was made for ${listOf([...paths])}: ${why}. A type that is exported by name always gets one.`;
  });
}
