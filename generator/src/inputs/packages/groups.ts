import path from "node:path";
import type { PackageRules } from "../../config/package-rules.js";
import type { Target } from "../../config/target.js";
import { findPackage, statOf } from "../../paths.js";
import { loadRules } from "./load-rules.js";
import { packageNameOf } from "./package-json.js";

/**
 * Inputs that share one set of rules and are named together. An earlier group wins a step name that two groups want.
 */
export interface InputGroup {
  readonly inputs: readonly string[];
  /** The rules of a package of chains, such as `three.autofluent`, if the group holds that package's library. */
  readonly rules?: PackageRules;
}

/**
 * Splits a target's inputs into groups. Ordinary inputs form a single group. Once a package of chains is among them,
 * each input is its own group, and the package is replaced by its library: `three.autofluent` becomes `three` with that
 * package's rules.
 */
export function groupInputs(target: Target, cwd: string, onRead: (path: string) => void): InputGroup[] {
  const seen = new Set<string>();
  /** The groups that a package of chains stands for, or `undefined` if the input is anything else. */
  function expand(input: string, from: string): InputGroup[] | undefined {
    if (!/^[@\w][^:]*$/.test(input) || statOf(path.resolve(cwd, input))?.isFile()) return undefined;
    if (seen.has(input)) return [];
    const folder = findPackage(packageNameOf(input), from);
    const rules = folder && loadRules(input, folder, onRead);
    if (!rules) return undefined;
    seen.add(input);
    // A package of chains can have another as its input. That one is looked up from the package, since the user may not
    // have it.
    const parts = [rules.target.input].flat().map((each) => ({ each, groups: expand(each, folder) }));
    const inputs = parts.flatMap(({ each, groups }) => (groups ? [] : each));
    return [...parts.flatMap(({ groups }) => groups ?? []), { inputs, rules }];
  }
  const inputs = [target.input].flat();
  const groups = inputs.flatMap((input) => expand(input, cwd) ?? { inputs: [input] });
  return seen.size > 0 ? groups : [{ inputs }];
}
