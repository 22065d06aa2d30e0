// Finds the library that a package of chains stands for. The output imports it, so it must be the project's own.
import { isBuiltin } from "node:module";
import type { PackageRules } from "../../config/package-rules.js";
import { AutoFluentError } from "../../errors.js";
import { describedBy, packageNameOf } from "../packages/package-json.js";
import { foldersOf } from "../packages/subpaths.js";
import type { Project } from "../project/project.js";
import { negatedBy } from "./negation.js";
import { builtinRoot, libRoot } from "./resolve-ambient.js";
import { resolvePackage } from "./resolve-package.js";
import type { Root } from "./root.js";

const libraryOf = (input: string): string => packageNameOf(describedBy(input));

function resolveModule(input: string, { target }: PackageRules, project: Project): Root[] {
  if (input.startsWith("lib:")) return [libRoot(input)];
  const isNodes = input.startsWith("node:") || (isBuiltin(input) && foldersOf(input, project.cwd).length === 0);
  return isNodes ? [builtinRoot(input, project)] : resolvePackage(input, target.subpaths ?? true, project);
}

/** A module that the installed version lacks is passed over, as long as its library has another of the inputs. */
export function resolveLibrary(inputs: readonly string[], rules: PackageRules, project: Project): Root[] {
  let roots: Root[] = [];
  const missing = new Map<string, AutoFluentError>();
  for (const input of inputs) {
    if (input.startsWith("!")) {
      const isNegated = negatedBy(input, project.cwd);
      if (!roots.some(isNegated)) rules.noteUnmatched([`input ${JSON.stringify(input)}`]);
      roots = roots.filter((root) => !isNegated(root));
      continue;
    }
    try {
      roots.push(...resolveModule(input, rules, project));
    } catch (error) {
      if (!(error instanceof AutoFluentError)) throw error;
      missing.set(input, error);
    }
  }
  for (const [input, cause] of missing) {
    if (!roots.some(({ specifier }) => libraryOf(specifier) === libraryOf(input)))
      throw new AutoFluentError(`${rules.name} stands for ${input}. ${cause.message}`, { cause });
    rules.noteUnmatched([`input ${JSON.stringify(input)}`]);
  }
  return roots;
}
