import type { PackageRules } from "../config/package-rules.js";

/** One entry of a target's `input` key. Every type belongs to one input. */
export interface Input {
  /** The input's position in the target's list. If two inputs ask for the same name, the earlier input gets it. */
  readonly rank: number;
  /** The name of the input's first module, file or compiler library, such as `three` or `lib:dom`. */
  readonly name: string;
  /**
   * If several of the input's modules export the same name, this module's type keeps it and the others get a prefix.
   */
  readonly rootModule?: string;
  /** The rules of the package, if the input is a package of chains such as `three.autofluent`. */
  readonly rules?: PackageRules;
}

/** Groups items by the input that they belong to, in the order of the inputs. */
export function byInput<T>(items: readonly T[], inputOf: (item: T) => Input): [Input, T[]][] {
  const inputs = [...new Set(items.map(inputOf))].sort((a, b) => a.rank - b.rank);
  return inputs.map((input) => [input, items.filter((item) => inputOf(item) === input)]);
}
