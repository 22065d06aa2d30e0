// Finds the global declarations that the inputs can use without an import: the tsconfig's `lib`, `types` and `.d.ts`
// files.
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
  /** Whether the project's `lib` omits the DOM. The output must then not name a DOM type. */
  readonly lacksDom: boolean;
}

/**
 * The compiler libraries in the tsconfig's `lib`. Without a `lib`, the ECMAScript library that its `target` implies.
 */
function libsOf({ options }: Tsconfig): string[] {
  const libs = options.lib ?? [ts.getDefaultLibFileName(options).replace(".full.", ".")];
  return libs.filter(
    (name) => isLibFile(`${libFolder}/${name}`) && (options.lib || /^lib\.es(?:\d{4}|next)/.test(name)),
  );
}

/**
 * The main file of each package in the tsconfig's `types`. There, `*` stands for every package under the type roots.
 */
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
 * The globals to compile the inputs with. The user's own files get all that the tsconfig puts in scope. A package gets
 * only the ECMAScript libraries, so that its output is the same in every project. The exception is a project without
 * the DOM, where a package needs the project's `types` to find globals such as `EventTarget`.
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
