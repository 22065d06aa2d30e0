// Removes the imports that are unused once chains have become statements.
import path from "node:path";
import { globSync } from "tinyglobby";
import type { ts } from "ts-morph";
import { isGenerated } from "../generated-files.js";
import { readText } from "../text.js";
import { newErrors } from "./check/new-errors.js";
import { projectFilesOf } from "./check/other-files.js";
import { applyEdits, type Edit } from "./model/edits.js";
import { extendImportsOf, removeSpareImports } from "./plan/spare-imports.js";
import { extensionUsesIn, isExtensionName } from "./read/extensions.js";
import type { Recompile } from "./read/programs.js";
import { type Source, sourceOf } from "./read/source.js";

export interface Removal {
  /** The edits that remove imports, keyed by file name. */
  readonly edits: ReadonlyMap<string, readonly Edit[]>;
  /** A file that may still call an extension method, so that the imports of extension methods have to stay. */
  readonly neededBy: string | undefined;
}

const CODE_FILES = "**/*.{js,jsx,mjs,cjs,ts,tsx,mts,cts,vue,svelte,astro,html}";

/**
 * Finds a project file that may call an extension method. A file outside the program, such as a `.vue` file, counts if
 * its text calls any method with such a name.
 */
function userOfExtensions(source: Source, folder: string): string | undefined {
  const { ts, program } = source;
  const isUser = ({ fileName }: ts.SourceFile): boolean =>
    !isGenerated(fileName) && extensionUsesIn(sourceOf(ts, program, fileName)).length > 0;
  const known = projectFilesOf(program).find(isUser)?.fileName;
  if (known) return known;
  const { outDir } = program.getCompilerOptions();
  const ignore = [
    "**/node_modules/**",
    "**/*.d.ts",
    "dist/**",
    "build/**",
    ...(outDir ? [`${path.posix.relative(folder, outDir)}/**`] : []),
  ];
  return globSync(CODE_FILES, { cwd: folder, absolute: true, ignore })
    .sort()
    .filter((file) => !program.getSourceFile(file) && !isGenerated(file))
    .find((file) =>
      readText(file)
        .match(/(?<=\.)[\w$]+(?=\s*\()/g)
        ?.some((name) => isExtensionName(source, name)),
    );
}

/**
 * Removes the imports that the files no longer need. An import of extension methods serves the whole project, so it is
 * removed only when no file in the project's `folder` needs it. `texts` holds the files converted so far.
 */
export function removeImports(
  sources: readonly Source[],
  folder: string,
  recompile: Recompile,
  texts: ReadonlyMap<string, string>,
): Removal {
  const editsFor = (withExtend: boolean) =>
    new Map(sources.map((source) => [source.file.fileName, removeSpareImports(source, withExtend)]));
  const importer = sources.find((source) => extendImportsOf(source).length > 0);
  const user = importer && userOfExtensions(importer, folder);
  if (!importer || user) return { edits: editsFor(false), neededBy: user };

  const { ts, program } = importer;
  const edits = editsFor(true);
  const edited = sources.map(
    ({ file }) => [file.fileName, applyEdits(file.text, edits.get(file.fileName) ?? [])] as const,
  );
  const after = recompile(new Map([...texts, ...edited.filter(([name]) => edits.get(name)?.length)]));
  const broken = projectFilesOf(program).find(
    ({ fileName }) =>
      after.getSourceFile(fileName) &&
      newErrors(sourceOf(ts, program, fileName), sourceOf(ts, after, fileName), edits.get(fileName) ?? []).length > 0,
  );
  return { edits: broken ? editsFor(false) : edits, neededBy: broken?.fileName };
}
