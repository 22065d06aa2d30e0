// Project references. tsc resolves the imports of a referenced project's files with that project's own options, so
// `@/types` can mean one file in an app and another in the library that the app references.
import { AutoFluentError } from "../../errors.js";
import { isWithin, realPath } from "../../paths.js";
import type { System } from "../files/system.js";
import { parseTsconfig, type Tsconfig } from "./tsconfig.js";

/** The projects that a tsconfig references, directly or not. One that cannot be read is left out with a warning. */
function referencedProjects(root: Tsconfig, system: System, cwd: string, warn: (text: string) => void): Tsconfig[] {
  const projects: Tsconfig[] = [];
  const files = new Set(root.references);
  for (const file of files) {
    if (file === root.file || !system.fileExists(file)) continue;
    try {
      const project = parseTsconfig(file, system, cwd);
      projects.push(project);
      for (const next of project.references) files.add(next);
    } catch (error) {
      if (!(error instanceof AutoFluentError)) throw error;
      warn(`${error.message} The paths of this referenced project are ignored.`);
    }
  }
  return projects;
}

/** Returns a function that finds the referenced project which has a file among its sources, or which built it. */
export function referenceFinder(
  root: Tsconfig | undefined,
  system: System,
  cwd: string,
  warn: (text: string) => void,
): (file: string) => Tsconfig | undefined {
  let projects: Tsconfig[] | undefined;
  let bySource: Map<string, Tsconfig> | undefined;
  return (file) => {
    if (!root || file.includes("/node_modules/")) return undefined;
    projects ??= referencedProjects(root, system, cwd, warn);
    // A file that several projects include belongs to the first.
    bySource ??= new Map(
      projects.toReversed().flatMap((each) => each.files().map((source) => [source, each] as const)),
    );
    const built = ({ options: { outDir, declarationDir = outDir } }: Tsconfig): boolean =>
      declarationDir !== undefined && /\.d\.[cm]?ts$/.test(file) && isWithin(file, realPath(declarationDir));
    return bySource.get(file) ?? projects.find(built);
  };
}
