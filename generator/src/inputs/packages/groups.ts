import path from "node:path";
import type { PackageRules } from "../../config/package-rules.js";
import type { Target } from "../../config/target.js";
import { findPackage, statOf } from "../../paths.js";
import { loadRules } from "./load-rules.js";
import { packageNameOf } from "./package-json.js";

/** Inputs that have one set of rules, and one turn at choosing names. */
export interface InputGroup {
  readonly inputs: readonly string[];
  /** Present if the group is the library that a package of chains stands for. */
  readonly rules?: PackageRules;
}

/**
 * A target with no package of chains among its inputs is one group. Otherwise each input is a group of its own, and
 * such a package gives way to the inputs that it was generated from.
 */
export function groupInputs(target: Target, cwd: string, onRead: (path: string) => void): InputGroup[] {
  const seen = new Set<string>();
  /** `undefined` for an input that is no package of chains. */
  function expand(input: string, from: string): InputGroup[] | undefined {
    if (!/^[@\w][^:]*$/.test(input) || statOf(path.resolve(cwd, input))?.isFile()) return undefined;
    if (seen.has(input)) return [];
    const folder = findPackage(packageNameOf(input), from);
    const rules = folder && loadRules(input, folder, onRead);
    if (!rules) return undefined;
    seen.add(input);
    // A package can build on another, which is then its dependency and need not be the user's.
    const parts = [rules.target.input].flat().map((each) => ({ each, groups: expand(each, folder) }));
    const inputs = parts.flatMap(({ each, groups }) => (groups ? [] : each));
    return [...parts.flatMap(({ groups }) => groups ?? []), { inputs, rules }];
  }
  const inputs = [target.input].flat();
  const groups = inputs.flatMap((input) => expand(input, cwd) ?? { inputs: [input] });
  return seen.size > 0 ? groups : [{ inputs }];
}
