// The declarations that inputs use without importing them.
import { isGenerated } from "../generated-files.js";
import { isLibFile, libFolder } from "./libs.js";
import { isTypedName } from "./patterns.js";
import { type Project, resolveTypes } from "./project.js";

export interface Globals {
  readonly files: readonly string[];
  readonly libs: readonly string[];
}

/** What the tsconfig puts in scope for the user's own files. Packages are read without it, and so alike everywhere. */
export function projectGlobals(project: Project): Globals {
  const { tsconfig, system } = project;
  const addsGlobals = (file: string) =>
    isTypedName(file) &&
    (/\.d\.[cm]?ts$/.test(file)
      ? !isGenerated(file)
      : /^\s*declare\s+(?:global|module)\b/m.test(system.readFile(file) ?? ""));
  return {
    files: [
      ...(tsconfig?.options.types ?? []).flatMap((name) => resolveTypes(project, name) ?? []),
      ...(tsconfig?.files() ?? []).filter(addsGlobals),
    ],
    libs: (tsconfig?.options.lib ?? []).filter((name) => isLibFile(`${libFolder}/${name}`)),
  };
}
