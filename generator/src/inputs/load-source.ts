import path from "node:path";
import type { Target } from "../config/target.js";
import { realPath } from "../paths.js";
import { createCompiler } from "./compile/compile.js";
import { compileInEnvironment } from "./compile/environment.js";
import { projectGlobals } from "./compile/globals.js";
import { ownership, ownFiles } from "./compile/ownership.js";
import { withPackageGlobals } from "./compile/package-globals.js";
import { createSizeGuard } from "./compile/size-limit.js";
import { createParser } from "./compile/source-files.js";
import { outputCompiler } from "./compile/with-output.js";
import { deepModules } from "./resolve/deep-modules.js";
import { readableRoots } from "./faults/readable-roots.js";
import { isCommonJs } from "./files/module-format.js";
import { dependenciesOf, entriesOf, entryBehind, indirectDependenciesOf } from "./modules.js";
import { groupInputs } from "./packages/groups.js";
import { openProject } from "./project/project.js";
import { distinctRoots, resolveGroups } from "./resolve/resolve-input.js";
import type { Root } from "./resolve/root.js";
import type { Source } from "./source.js";
import { sourceInputs } from "./source-inputs.js";

export interface LoadOptions {
  readonly onProgress?: (stage: string, done: number, total: number) => void;
  readonly onRead?: (path: string) => void;
  /** The absolute output folders of the target and of all its entries. The default is the target's `out` alone. */
  readonly outputs?: readonly string[];
}

/**
 * Resolves a target's inputs and compiles them. It throws or warns if a fault, such as a missing import, would spoil
 * their types.
 */
export function loadSource(
  target: Target,
  cwd: string,
  { onProgress, onRead = () => {}, outputs }: LoadOptions = {},
): Source {
  const warnings: string[] = [];
  const folder = realPath(path.resolve(cwd));
  const unresolved = groupInputs(target, folder, onRead);
  const conditions = unresolved.flatMap(({ rules }) => rules?.target.compilerOptions?.customConditions ?? []);
  const project = openProject(target, folder, conditions, {
    onRead,
    warn: (warning) => warnings.push(warning),
  });
  const groups = resolveGroups(unresolved, target, project);
  const found = distinctRoots(groups);
  const globals = withPackageGlobals(projectGlobals(project, found), groups, project);
  const count = createSizeGuard([target.input].flat().join(", "));
  let parsed = 0;
  const parse = createParser(project.system, (file) => {
    count(file);
    onProgress?.("reading files", ++parsed, 0);
  });
  const compile = createCompiler(project, parse, count, outputs ?? [project.out]);

  const compileRoots = (roots: readonly Root[]) => compileInEnvironment(compile, roots, globals, project);

  const first = compileRoots(found);
  const roots = readableRoots(first.compilation, found, project);
  // Skipped modules are removed by compiling again, since their `declare module` blocks could add members to the
  // others.
  const { compilation, needs } = roots.length === found.length ? first : compileRoots(roots);
  const { entries, scripts, directives } = entriesOf(compilation, roots);
  const isEntry = new Set(entries.map(({ specifier }) => specifier));
  return {
    program: compilation.program,
    cwd: project.cwd,
    out: project.out,
    tsconfig: project.tsconfig,
    inputs: sourceInputs(compilation, groups, roots),
    ownFiles: [...ownFiles(compilation, roots)],
    entries,
    scripts,
    dependencies: dependenciesOf(compilation, roots, project).filter(({ specifier }) => !isEntry.has(specifier)),
    indirectDependencies: () => indirectDependenciesOf(compilation, roots, project),
    directives: [
      ...new Map(
        [...directives, ...needs, ...globals.directives].map((each) => [`${each.kind} ${each.value}`, each]),
      ).values(),
    ],
    warnings,
    specifierOf: deepModules(roots, project),
    owns: ownership(compilation, roots),
    entryBehind: entryBehind(compilation, roots),
    importsExtend: compilation.importsExtend,
    isCommonJs: (file) => isCommonJs(file, project.system, project.cache),
    compileOutput: outputCompiler(project, parse, compilation.program.getCompilerOptions(), globals.files),
  };
}
