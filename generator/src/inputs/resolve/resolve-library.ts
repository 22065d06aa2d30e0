// Resolves the library behind a package of chains: `three` for `three.autofluent`. It is looked up from the user's
// project, because the output will import it from there.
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

/**
 * Resolves the inputs in a package's rules. One that the installed library lacks, such as `three/webgpu` in an old
 * version, is skipped. It is an error only if no input of that library resolves.
 */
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
