// The declarations that inputs use without importing them.
import path from "node:path";
import { ts } from "ts-morph";
import { isGenerated } from "../../generated-files.js";
import { domLibs, isLibFile, libFolder } from "../files/libs.js";
import { isTypedName } from "../files/patterns.js";
import { type Project, resolveTypes } from "../project/project.js";
import type { Tsconfig } from "../project/tsconfig.js";
import type { Root } from "../resolve/root.js";

export interface Globals {
  readonly files: readonly string[];
  readonly libs: readonly string[];
  /** Whether the project does without the DOM, so that the output must too. */
  readonly lacksDom: boolean;
}

/** The tsconfig's `lib`, or the language's part of the library that its `target` implies. */
function libsOf({ options }: Tsconfig): string[] {
  const libs = options.lib ?? [ts.getDefaultLibFileName(options).replace(".full.", ".")];
  return libs.filter(
    (name) => isLibFile(`${libFolder}/${name}`) && (options.lib || /^lib\.es(?:\d{4}|next)/.test(name)),
  );
}

/** The files behind the tsconfig's `types`, in which `*` stands for every package under the type roots. */
function typesOf({ file, options }: Tsconfig, project: Project): string[] {
  const names = ts.getAutomaticTypeDirectiveNames(options, project.system);
  const from = `${path.posix.dirname(file)}/importer.mts`;
  return names.flatMap((name) => resolveTypes(project, name, from) ?? []);
}

function globalFilesOf(tsconfig: Tsconfig, { system }: Project): string[] {
  const addsGlobals = (file: string) =>
    /\.d\.[cm]?ts$/.test(file) || /^\s*declare\s+(?:global|module)\b/m.test(system.readFile(file) ?? "");
  return tsconfig.files().filter((file) => isTypedName(file) && !isGenerated(file) && addsGlobals(file));
}

/**
 * What the tsconfig puts in scope. The user's own files get all of it. A package gets only the language, and so is read
 * alike everywhere, unless the project lacks the DOM: then `EventTarget` and its like are whatever the project has.
 */
export function projectGlobals(project: Project, roots: readonly Root[]): Globals {
  const { tsconfig } = project;
  if (!tsconfig) return { files: [], libs: [], lacksDom: false };
  const libs = libsOf(tsconfig);
  const hasDom = !tsconfig.options.lib || libs.some((name) => domLibs.includes(name));
  const lacksDom = !hasDom && !roots.some(({ kind }) => kind === "lib");
  if (roots.some(({ kind }) => kind === "file")) {
    return { files: [...typesOf(tsconfig, project), ...globalFilesOf(tsconfig, project)], libs, lacksDom };
  }
  if (lacksDom) return { files: typesOf(tsconfig, project), libs, lacksDom };
  return { files: [], libs: libs.filter((name) => name.startsWith("lib.es")), lacksDom };
}
