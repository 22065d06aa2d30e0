import { isBuiltin } from "node:module";
import path from "node:path";
import type { Target } from "../config/target.js";
import { AutoFluentError } from "../errors.js";
import { shown, statOf } from "../paths.js";
import { packageNameOf } from "./packages.js";
import { matcherOf } from "./patterns.js";
import type { Project } from "./project.js";
import { builtinRoot, libRoot } from "./resolve-ambient.js";
import { resolveFiles } from "./resolve-files.js";
import { resolvePackage } from "./resolve-package.js";
import type { Root } from "./root.js";
import { foldersOf } from "./subpaths.js";

function resolveInput(input: string, target: Target, project: Project): Root[] {
  const { cwd, system } = project;
  if (input.startsWith("lib:")) return [libRoot(input)];
  if (input.startsWith("node:")) return [builtinRoot(input, project)];
  if (/^[.*]/.test(input) || path.isAbsolute(input) || system.fileExists(path.resolve(cwd, input)))
    return resolveFiles(input, project);
  // An installed package goes before a folder of the same name, which `./` can still ask for.
  const name = packageNameOf(input);
  if (foldersOf(name, cwd).length === 0) {
    if (statOf(path.resolve(cwd, name))) return resolveFiles(input, project);
    if (isBuiltin(input)) return [builtinRoot(input, project)];
  }
  return resolvePackage(input, target.subpaths ?? true, project);
}

/** Applies an input such as `!src/legacy/**` or `!pkg/testing`. */
function without(roots: readonly Root[], negation: string, cwd: string): Root[] {
  const matches = matcherOf(negation.replace(/^!(?:\.\/)?/, ""));
  const kept = roots.filter((root) => !matches(root.kind === "file" ? shown(root.file, cwd) : root.specifier));
  if (kept.length === roots.length)
    throw new AutoFluentError(`The input ${negation} matches none of the inputs before it.`);
  return kept;
}

/** The roots of a target's inputs, in the order given. A module that is reached twice keeps its first specifier. */
export function resolveInputs(target: Target, project: Project): Root[] {
  let roots: Root[] = [];
  for (const input of [target.input].flat()) {
    roots = input.startsWith("!")
      ? without(roots, input, project.cwd)
      : [...roots, ...resolveInput(input, target, project)];
  }
  const unique = new Map<string, Root>();
  for (const root of roots) {
    const key = root.kind === "ambient" ? root.specifier : root.file;
    const first = unique.get(key) ?? root;
    unique.set(key, root.foundBy === "exports" || !first.foundBy ? first : { ...first, foundBy: root.foundBy });
  }
  return [...unique.values()];
}
