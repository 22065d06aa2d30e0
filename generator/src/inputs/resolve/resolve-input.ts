import { isBuiltin } from "node:module";
import path from "node:path";
import type { Target } from "../../config/target.js";
import { AutoFluentError } from "../../errors.js";
import { statOf } from "../../paths.js";
import type { InputGroup } from "../packages/groups.js";
import { packageNameOf } from "../packages/package-json.js";
import { foldersOf } from "../packages/subpaths.js";
import type { Project } from "../project/project.js";
import { negatedBy } from "./negation.js";
import { builtinRoot, libRoot } from "./resolve-ambient.js";
import { resolveFiles } from "./resolve-files.js";
import { resolveLibrary } from "./resolve-library.js";
import { resolvePackage } from "./resolve-package.js";
import { identityOf, type Root } from "./root.js";

export interface ResolvedGroup extends InputGroup {
  readonly roots: readonly Root[];
}

function resolveInput(input: string, target: Target, project: Project): Root[] {
  const { cwd, system } = project;
  if (input.startsWith("lib:")) return [libRoot(input)];
  if (input.startsWith("node:")) return [builtinRoot(input, project)];
  if (/^[.*]/.test(input) || path.isAbsolute(input) || system.fileExists(path.resolve(cwd, input)))
    return resolveFiles(input, project);
  // An installed package wins over a folder of the same name. The user can write `./name` to mean the folder.
  const name = packageNameOf(input);
  if (foldersOf(name, cwd).length === 0) {
    if (statOf(path.resolve(cwd, name))) return resolveFiles(input, project);
    if (isBuiltin(input)) return [builtinRoot(input, project)];
  }
  return resolvePackage(input, target.subpaths ?? true, project);
}

/**
 * Resolves each group's inputs to roots, in order. An input that starts with `!` removes the earlier roots that it
 * matches.
 */
export function resolveGroups(groups: readonly InputGroup[], target: Target, project: Project): ResolvedGroup[] {
  const resolved: (InputGroup & { roots: Root[] })[] = [];
  function negate(negation: string): void {
    const isNegated = negatedBy(negation, project.cwd);
    const affected = resolved.filter(({ roots }) => roots.some(isNegated));
    if (affected.length === 0) throw new AutoFluentError(`The input ${negation} matches none of the inputs before it.`);
    for (const group of affected) {
      group.roots = group.roots.filter((root) => !isNegated(root));
      group.rules?.noteNarrowed();
    }
  }
  for (const { inputs, rules } of groups) {
    const group = { inputs, rules, roots: rules ? resolveLibrary(inputs, rules, project) : [] };
    resolved.push(group);
    for (const input of rules ? [] : inputs) {
      if (input.startsWith("!")) negate(input);
      else group.roots = [...group.roots, ...resolveInput(input, target, project)];
    }
  }
  return resolved;
}

/**
 * Lists the files that all of the inputs resolved to, without repeats. If two inputs lead to one module, the output
 * imports it by the first input's specifier.
 */
export function distinctRoots(groups: readonly ResolvedGroup[]): Root[] {
  const unique = new Map<string, Root>();
  for (const root of groups.flatMap(({ roots }) => roots)) {
    const key = identityOf(root);
    const first = unique.get(key) ?? root;
    unique.set(key, root.foundBy === "exports" || !first.foundBy ? first : { ...first, foundBy: root.foundBy });
  }
  return [...unique.values()];
}
